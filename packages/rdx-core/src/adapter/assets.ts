import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Root} from 'hast'
import {staticFiles} from 'rdx-components/node'
import {visit} from 'unist-util-visit'

/**
 * What a document needs in a browser. Files go by their paths, since under pnpm a site can import
 * only the packages that it lists.
 */
export interface Assets {
  styles: string[]
  scripts: ScriptName[]
}

/** Mermaid is apart, so that only a site that has such a diagram waits for it to be bundled. */
export type ScriptName = 'client' | 'mermaid'

const mermaidEntry = 'mermaid/mermaid.esm.min.mjs'
const mermaidKey = JSON.stringify('rdx:mermaid')

/** @param copy Whether a plain block of code is reason enough for a copy button. */
export function findAssets(tree: Root, copy: boolean): Assets {
  const classes = new Set<string>()
  let hasCode = false

  visit(tree, 'element', ({tagName, properties: {className}, data}) => {
    if (Array.isArray(className)) for (const name of className) classes.add(String(name))
    hasCode ||= copy && tagName === 'pre' && !data?.rdx
  })
  if (!hasCode && ![...classes].some((name) => name.startsWith('rdx-'))) {
    return {styles: [], scripts: []}
  }

  const style = staticFile('style.css')
  // That of the KaTeX that rendered the page, which a site's own may not match.
  const math = classes.has('katex')
    ? [createRequire(style).resolve('katex/dist/katex.min.css')]
    : []
  return {
    styles: [...math, style],
    scripts: classes.has('rdx-mermaid') ? ['mermaid', 'client'] : ['client']
  }
}

/** The file from which `scriptModule` makes the `client` script. */
export function scriptFile(): string {
  return staticFile('client.js')
}

/**
 * The code of a script, for a bundler. On a server it does nothing.
 *
 * @param toSpecifier How the module names a file that it imports.
 */
export function scriptModule(name: ScriptName, toSpecifier: (path: string) => string): string {
  if (name === 'mermaid') {
    return `if (typeof window !== 'undefined') {
  window[${mermaidKey}] = () => import(${JSON.stringify(toSpecifier(staticFile(mermaidEntry)))})
  dispatchEvent(new Event(${mermaidKey}))
}`
  }

  // After a navigation, a diagram may be in the page before its script is.
  const whenOffered = `new Promise((resolve) => window[${mermaidKey}] ? resolve() : addEventListener(${mermaidKey}, resolve)).then(() => window[${mermaidKey}]())`
  return readFileSync(scriptFile(), 'utf8').replace(`import("./${mermaidEntry}")`, whenOffered)
}

/**
 * A module whose default export is a React component that shows nothing, and runs a script as an
 * effect: the module may load before hydration has begun, when no change to the page is safe.
 *
 * @param declaration The code that imports or declares the function `run`.
 */
export function scriptComponent(declaration: string): string {
  return `import {useEffect} from 'react'
${declaration}

export default function RdxScript() {
  useEffect(run, [])
  return null
}
`
}

function staticFile(name: string): string {
  return staticFiles({mermaid: name === mermaidEntry}).get(name) as string
}
