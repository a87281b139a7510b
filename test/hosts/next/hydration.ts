import {expect} from 'vitest'

/** A click before React has taken the element over would be lost. */
export async function clickWhenHydrated(locator): Promise<void> {
  const hydrated = () =>
    locator.evaluate((node) => Object.keys(node).some((key) => key.startsWith('__reactProps$')))
  await expect.poll(hydrated, {timeout: 90_000}).toBe(true)
  await locator.click()
}
