// The tabs pattern of the ARIA Authoring Practices, with automatic activation.

import {closest, freshId, hasModifier, setAttributes} from './dom.js'

const tabSelector = '.rdx-tabs > .rdx-tab-list > [role="tab"]'

/** Shows one panel: the one at `index`, else the one that shows already, else the first. */
export function syncTabs(root: HTMLElement, index?: number): void {
  const list = root.querySelector(':scope > .rdx-tab-list')
  if (!list) return

  const tabs = [...list.children]
  const panels = panelsOf(root)
  const selected =
    index ??
    Math.max(
      0,
      tabs.findIndex((tab) => tab.ariaSelected === 'true')
    )
  list.toggleAttribute('hidden', false)

  for (const [at, tab] of tabs.entries()) {
    const panel = panels[at]
    if (!panel) continue
    tab.id ||= freshId('tab')
    panel.id ||= freshId('panel')
    setAttributes(tab, {
      'aria-controls': panel.id,
      'aria-selected': String(at === selected),
      tabindex: at === selected ? '0' : '-1'
    })
    setAttributes(panel, {role: 'tabpanel', 'aria-labelledby': tab.id, tabindex: '0'})
    panel.toggleAttribute('hidden', at !== selected)
  }
}

export function showPanel(panel: Element): void {
  const root = panel.parentElement
  if (root) syncTabs(root, panelsOf(root).indexOf(panel))
}

export function clickTab(event: MouseEvent): void {
  const tab = closest(event, tabSelector)
  if (tab) select(tab)
}

export function pressTab(event: KeyboardEvent): void {
  const tab = closest(event, tabSelector)
  const list = tab?.parentElement
  if (!tab || !list || hasModifier(event)) return

  const first = list.firstElementChild
  const last = list.lastElementChild
  const next = tab.nextElementSibling ?? first
  const previous = tab.previousElementSibling ?? last
  const rightToLeft = getComputedStyle(list).direction === 'rtl'
  const target = {
    ArrowRight: rightToLeft ? previous : next,
    ArrowLeft: rightToLeft ? next : previous,
    Home: first,
    End: last
  }[event.key]
  if (!(target instanceof HTMLElement)) return

  event.preventDefault()
  select(target)
  target.focus()
}

function select(tab: Element): void {
  const list = tab.parentElement
  if (list?.parentElement) syncTabs(list.parentElement, [...list.children].indexOf(tab))
}

function panelsOf(root: Element): Element[] {
  return [...root.querySelectorAll(':scope > .rdx-tab-list ~ .rdx-tab')]
}
