import {labelTask, reachScroller} from './access.js'
import {loadEmbed} from './embeds.js'
import {afterPageScripts} from './hydration.js'
import {openForPrint, revealTarget} from './reveal.js'
import {clickTab, pressTab, syncTabs} from './tabs.js'
import {isFirstTo, watch} from './watch.js'

/**
 * Makes the standard components work, now and in content that comes later. It touches nothing else
 * in the page, and may be called any number of times, in a browser.
 */
export function startComponents(): void {
  if (!isFirstTo('components')) return

  document.addEventListener('click', clickTab)
  document.addEventListener('keydown', pressTab)
  document.addEventListener('click', loadEmbed)
  addEventListener('hashchange', revealTarget)
  addEventListener('beforeprint', openForPrint)

  watch({'.rdx-tabs': syncTabs})
  watch(
    {
      '.rdx-prose .task-list-item': labelTask,
      ':is(.rdx-prose, [data-rdx]) :is(table, pre, .rdx-drawing, .katex-display)': reachScroller
    },
    50
  )
  afterPageScripts(revealTarget)
}
