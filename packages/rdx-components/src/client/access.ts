/** Lets the keyboard reach what scrolls sideways, which not every browser does by itself. */
export function reachScroller(element: HTMLElement): void {
  if (element.scrollWidth > element.clientWidth && !element.hasAttribute('tabindex')) {
    element.tabIndex = 0
  }
}

/** Markdown gives the checkbox of a task no label. */
export function labelTask(item: HTMLElement): void {
  const box = item.querySelector(':scope > input, :scope > p > input')
  if (box) box.ariaLabel ??= box.parentElement?.textContent.trim().split('\n')[0] ?? null
}
