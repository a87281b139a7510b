import {vi} from 'vitest'

/**
 * Waits for a check of a page in `next dev`, and reloads the page now and then. Around an error,
 * Next can fail to tell the page of an edit that it has compiled.
 */
export function withReloads(
  page,
  check: () => Promise<unknown>,
  saveAgain = () => {}
): Promise<unknown> {
  const attempt = () =>
    vi.waitFor(check, {timeout: 10_000, interval: 250}).catch(async (error) => {
      saveAgain()
      await page.reload({timeout: 60_000})
      throw error
    })
  return vi.waitFor(attempt, {timeout: 120_000})
}
