/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import {afterPageScripts, awaitsHydration} from './hydration.js'

/** By selector. Each may run on an element any number of times. */
type Enhancers = Record<string, (element: HTMLElement) => void>

/**
 * Runs enhancers on what the page has, and on what it gets later.
 *
 * @param delay How long changes may gather. With none, no frame is painted before the work is done.
 */
export function watch(enhancers: Enhancers, delay?: number): void {
  let scheduled = false

  afterPageScripts(() => {
    enhance()
    const observer = new MutationObserver(() => (delay ? schedule(delay) : enhance()))
    observer.observe(document, {
      attributeFilter: ['hidden', 'open'],
      characterData: true,
      childList: true,
      subtree: true
    })
    addEventListener('resize', () => schedule(200))
  })

  function enhance(): void {
    for (const [selector, enhancer] of Object.entries(enhancers)) {
      for (const element of document.querySelectorAll<HTMLElement>(selector)) {
        // Hydration changes no node, so no observer would tell of its end.
        if (awaitsHydration(element)) schedule(100)
        else enhancer(element)
      }
    }
  }

  function schedule(wait: number): void {
    if (scheduled) return
    scheduled = true
    setTimeout(() => {
      scheduled = false
      enhance()
    }, wait)
  }
}

/** A page may hold two copies of this module, and a key press must move one tab. */
export function isFirstTo(job: string): boolean {
  const key = Symbol.for(`rdx-components/${job}`)
  if (key in window) return false
  Object.assign(window, {[key]: true})
  return true
}
