// The tabs pattern of the ARIA Authoring Practices. A tab goes by the id of its panel.

import {find} from './dom.js'

export function createTabs<Name extends string>(root: HTMLElement, onSelect?: () => void) {
  const tabs = [...root.querySelectorAll<HTMLElement>('[role="tab"]')]
  const names = tabs.map((tab) => tab.getAttribute('aria-controls') as Name)
  let selected = names[0] as Name

  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener('click', () => {
      select(names[index] as Name)
      onSelect?.()
    })
    tab.addEventListener('keydown', (event) => {
      const to = {ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1}[event.key]
      if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return
      event.preventDefault()
      const target = tabs.at(to % tabs.length)
      target?.focus()
      target?.click()
    })
  }

  select(selected)
  return {select, selected: () => selected}

  function select(name: Name): void {
    selected = name
    for (const [index, tab] of tabs.entries()) {
      const isSelected = names[index] === name
      tab.ariaSelected = String(isSelected)
      tab.tabIndex = isSelected ? 0 : -1
      find(`#${names[index]}`, root).hidden = !isSelected
    }
  }
}
