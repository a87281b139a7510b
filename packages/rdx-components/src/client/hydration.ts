// React discards a server's HTML if a node was added to it before hydration. It has no public way
// to ask whether that is over, but it marks the nodes that it has taken.

/** Calls back once the scripts in the page's HTML, which may start a hydration, have run. */
export function afterPageScripts(callback: () => void): void {
  const later = () => setTimeout(callback)
  const afterAsyncScripts = () => {
    const waits = document.readyState !== 'complete' && document.querySelector('script[async]')
    if (waits) addEventListener('load', later, {once: true})
    else later()
  }

  // `readyState` is `interactive` both while deferred scripts run and after them.
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (document.readyState === 'complete' || timing?.domContentLoadedEventStart) afterAsyncScripts()
  else document.addEventListener('DOMContentLoaded', afterAsyncScripts, {once: true})
}

export function awaitsHydration(element: Element): boolean {
  if (reactField(element, 'Props')) return false

  for (let node = element.parentNode; node; node = node.parentNode) {
    if (reactField(node, 'Container')) return true
    const props = reactField(node, 'Props')
    // React does not look inside an element to which it gives no children.
    if (props) return props.children !== undefined
  }
  return element.closest('astro-island[ssr]') !== null
}

function reactField(node: Node, name: string): {children?: unknown} | undefined {
  const key = Object.keys(node).find((key) => key.startsWith(`__react${name}$`))
  return key && Reflect.get(node, key)
}
