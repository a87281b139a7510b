import {basename} from 'node:path'
import type {Output} from '../options.js'
import {moduleScript} from './svelte.js'

/**
 * The module that a site imports. It holds nothing itself, so that whoever takes only `metadata`
 * from it is linked past it, and gets no body.
 */
export function writeEntry(path: string, output: Output, dev: boolean): string {
  const part = (query: string) => JSON.stringify(`./${basename(path)}?${query}`)
  const body = part(output === 'html' ? 'html' : 'component')
  const metadata = `export {metadata, toc} from ${part('metadata')}\n`

  if (dev && output === 'react') return metadata + writeHotComponent(body)
  if (dev && output === 'svelte') return writeSvelteEntry(metadata, body)
  return `${metadata}export {default} from ${body}\n`
}

/** A Svelte component replaces itself, so a change of metadata does not reload a route. */
function writeSvelteEntry(metadata: string, specifier: string): string {
  return `${moduleScript(`${metadata}import Content from ${specifier}`)}

<script>
let {components} = $props()
</script>

<Content {components} />
`
}

/**
 * A component that outlives its modules, and calls the newest one. To React it stays the same, so
 * the state inside it is kept. Fast Refresh would need to be told of each extension by the site.
 */
function writeHotComponent(specifier: string): string {
  return `import {useSyncExternalStore} from 'react'
import Content from ${specifier}

const live = import.meta.hot?.data ?? {}
live.listeners ??= new Set()
live.subscribe ??= (listener) => {
  live.listeners.add(listener)
  return () => live.listeners.delete(listener)
}
live.Component ??= function RdxContent(props) {
  const current = () => live.Content
  return useSyncExternalStore(live.subscribe, current, current)(props)
}

function replace(next) {
  live.Content = next
  for (const listener of live.listeners) listener()
}

replace(Content)
import.meta.hot?.accept(${specifier}, (next) => next && replace(next.default))

export default live.Component
`
}
