// What generated modules call, on the server and in browsers. It is not for other use.
import type {Root} from 'hast'
import {findMissing, type RdxComponents} from './react/components.js'
import {type JsxRuntime, toReact} from './react/to-react.js'

interface Context {
  runtime: JsxRuntime
  /** The document's name, for messages. */
  path: string
  /** The site's `rdx-components` file, if it has one. */
  site: {path: string; components: unknown} | undefined
  /** The document's own prop. */
  components: RdxComponents | undefined
}

export function renderDocument(tree: Root, {runtime, path, site, components}: Context): unknown {
  const all = Object.fromEntries(
    [siteComponents(site), components ?? {}]
      .flatMap((table) => Object.entries(table))
      .flatMap(([name, component]) => (component ? [[name, component]] : []))
  )

  const faults = findMissing(tree, all).map(({name, start}) => {
    const place = start ? `${path}:${start.line}:${start.column}` : path
    const fix = `add it to \`components\` in ${site?.path ?? 'rdx-components.tsx'}`
    return `${place}: error: Nothing provides the component \`<${name}>\`; correct the name, ${fix}, or pass it in the \`components\` prop [missing-component]`
  })
  if (faults.length > 0) throw new Error(faults.join('\n'))

  return toReact(tree, runtime, all)
}

function siteComponents(site: Context['site']): object {
  if (!site) return {}
  // To a server component, each export of a client module is a function.
  if (typeof site.components === 'object' && site.components !== null) return site.components
  throw new TypeError(
    `Expected ${site.path} to \`export const components = {…}\`, with no 'use client'; put that in each interactive component's own file`
  )
}
