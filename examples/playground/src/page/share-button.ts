import type {Notice} from './notice.js'

export function connectShareButton(
  button: HTMLElement,
  save: () => Promise<string | undefined>,
  notice: Notice
): void {
  const label = button.textContent
  let timer: ReturnType<typeof setTimeout> | undefined

  button.addEventListener('click', async () => {
    const link = await save()
    if (!link) return

    try {
      await navigator.clipboard.writeText(link)
    } catch {
      // Plain HTTP has no clipboard, and a browser may refuse it.
      return notice.show('The browser would not copy the link. Copy it from the address bar.')
    }
    button.textContent = 'Copied'
    clearTimeout(timer)
    timer = setTimeout(() => button.replaceChildren(label), 2000)
  })
}
