/**
 * Makes the function that puts HTML in `root`. A block that is as it was keeps its node, so a
 * diagram is not drawn again and an open section stays open.
 */
export function createPatcher(root: HTMLElement): (html: string) => void {
  /** What each node was made from, before the components' script changed it. */
  const origins = new WeakMap<Node, string>()

  return (html) => {
    const template = document.createElement('template')
    template.innerHTML = html
    const old = [...root.childNodes]
    const fresh = [...template.content.childNodes]
    for (const node of fresh) {
      origins.set(node, node instanceof Element ? node.outerHTML : `text:${node.textContent}`)
    }

    const isSame = (index: number) => {
      const [before, after] = [old.at(index), fresh.at(index)]
      return before && after && origins.get(before) === origins.get(after)
    }
    const shared = Math.min(old.length, fresh.length)
    let head = 0
    let tail = 0
    while (head < shared && isSame(head)) head++
    while (head + tail < shared && isSame(-1 - tail)) tail++

    const selected = selectedTabs(root)
    const changed = document.createDocumentFragment()
    for (const node of fresh.slice(head, fresh.length - tail)) changed.append(node)
    for (const node of old.slice(head, old.length - tail)) node.remove()
    root.insertBefore(changed, old[old.length - tail] ?? null)
    selectTabs(root, selected)
  }
}

function selectedTabs(root: HTMLElement): number[] {
  return tabLists(root).map((tabs) => tabs.findIndex((tab) => tab.ariaSelected === 'true'))
}

/** Whoever edits the second tab wants to go on seeing it. */
function selectTabs(root: HTMLElement, selected: number[]): void {
  const lists = tabLists(root)
  if (lists.length !== selected.length) return
  for (const [at, index] of selected.entries()) lists[at]?.[index]?.click()
}

function tabLists(root: HTMLElement): HTMLElement[][] {
  // Only components can make a button, so no author's link is ever clicked.
  return Array.from(root.querySelectorAll('[role="tablist"]'), (list) => [
    ...list.querySelectorAll<HTMLElement>(':scope > button')
  ])
}
