import {showPanel} from './tabs.js'

/** Shows what the address points at, if it is in a closed tab or section. */
export function revealTarget(): void {
  const target = findTarget(location.hash.slice(1))
  let changed = false

  for (let node = target; node; node = node.parentElement) {
    if (node.matches('.rdx-tab[hidden]')) showPanel(node)
    else if (node.matches('details[data-rdx]:not([open])')) node.toggleAttribute('open')
    else continue
    changed = true
  }
  if (changed) target?.scrollIntoView()
}

/** For browsers in which a stylesheet cannot open a `details`. */
export function openForPrint(): void {
  const closed = document.querySelectorAll('details[data-rdx]:not([open])')
  const toggle = (open: boolean) => {
    for (const details of closed) details.toggleAttribute('open', open)
  }
  toggle(true)
  addEventListener('afterprint', () => toggle(false), {once: true})
}

function findTarget(id: string): HTMLElement | null {
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id))
  } catch {
    // A stray `%` is no escape.
    return null
  }
}
