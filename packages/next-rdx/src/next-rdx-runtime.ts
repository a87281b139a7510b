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
  /** The standard components that are HTML already. */
  standard: string[]
  /** Components that show nothing, and load a script each. */
  scripts: unknown[]
  /** The document's own prop. */
  components: RdxComponents | undefined
}

export function renderDocument(tree: Root, context: Context): unknown {
  const {runtime, path, site, standard, scripts, components} = context
  const sitePath = site?.path ?? 'rdx-components.tsx'
  const all = Object.fromEntries(
    [siteComponents(site), components ?? {}]
      .flatMap((table) => Object.entries(table))
      .flatMap(([name, component]) => (component ? [[name, component]] : []))
  )

  const faults = findMissing(tree, all).map(({name, place = path}) => {
    const fix = `add it to \`components\` in ${sitePath}`
    return `${place}: error: Nothing provides the component \`<${name}>\`; correct the name, ${fix}, or pass it in the \`components\` prop [missing-component]`
  })
  if (faults.length > 0) throw new Error(faults.join('\n'))

  for (const name of standard.filter((name) => Object.hasOwn(all, name))) {
    console.warn(
      `${path}: warning: The standard \`<${name}>\` is used, since yours was not known when this was compiled; write \`${name}\` as a key of \`components\` in ${sitePath} itself [ignored-component]`
    )
  }

  const content = toReact(tree, runtime, all)
  if (scripts.length === 0) return content
  const children = [content, ...scripts.map((script) => runtime.jsx(script, {}))]
  return runtime.jsxs(runtime.Fragment, {children})
}

function siteComponents(site: Context['site']): object {
  if (!site) return {}
  // To a server component, each export of a client module is a function.
  if (typeof site.components === 'object' && site.components !== null) return site.components
  throw new TypeError(
    `Expected ${site.path} to \`export const components = {…}\`, with no 'use client'; put that in each interactive component's own file`
  )
}
