/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import {labelTask, reachScroller} from './access.js'
import {addCopyButton} from './copy.js'
import {loadEmbed} from './embeds.js'
import {afterPageScripts, awaitsHydration} from './hydration.js'
import {drawMermaid, followTheme} from './mermaid.js'
import {openForPrint, revealTarget} from './reveal.js'
import {clickTab, pressTab, syncTabs} from './tabs.js'

/** Each may run on an element any number of times. */
const enhancers: Record<string, (element: HTMLElement) => void> = {
  '.rdx-tabs': syncTabs,
  'pre:has(> code)': addCopyButton,
  '.rdx-mermaid': drawMermaid,
  '.rdx-prose .task-list-item': labelTask,
  ':is(.rdx-prose, [data-rdx]) :is(table, pre, .rdx-drawing, .katex-display)': reachScroller
}

const started = Symbol.for('rdx-components/client')
let scheduled = false

export function start(): void {
  // A page may hold two copies of this module, and a key press must move one tab.
  if (started in window) return
  Object.assign(window, {[started]: true})

  document.addEventListener('click', clickTab)
  document.addEventListener('keydown', pressTab)
  document.addEventListener('click', loadEmbed)
  addEventListener('hashchange', revealTarget)
  addEventListener('beforeprint', openForPrint)

  afterPageScripts(() => {
    enhance()
    revealTarget()
    followTheme()
    const observer = new MutationObserver(() => schedule(50))
    observer.observe(document, {
      attributeFilter: ['hidden', 'open'],
      characterData: true,
      childList: true,
      subtree: true
    })
    addEventListener('resize', () => schedule(200))
  })
}

function enhance(): void {
  scheduled = false
  for (const [selector, enhancer] of Object.entries(enhancers)) {
    for (const element of document.querySelectorAll<HTMLElement>(selector)) {
      // Hydration changes no node, so no observer would tell of its end.
      if (awaitsHydration(element)) schedule(100)
      else enhancer(element)
    }
  }
}

function schedule(delay: number): void {
  if (!scheduled) setTimeout(enhance, delay)
  scheduled = true
}
