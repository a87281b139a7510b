/// <reference types="node" />
import {readdirSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

export interface StaticFilesOptions {
  /**
   * Whether to list Mermaid's files, which only a site with a Mermaid diagram needs.
   *
   * @default true
   */
  mermaid?: boolean | undefined
}

/**
 * The files that a site with no bundler has to serve, all from one folder: each name in that
 * folder, with the path to copy it from. Pages link to `style.css` and `client.js`.
 */
export function staticFiles({mermaid = true}: StaticFilesOptions = {}): Map<string, string> {
  // These names are the same in this package's dist/ and in that of `unified-rdx`.
  const here = dirname(fileURLToPath(import.meta.url))
  return new Map([
    ['style.css', join(here, 'rdx-components-style.css')],
    ['client.js', join(here, 'rdx-components-static.js')],
    ...(mermaid ? mermaidFiles() : [])
  ])
}

function mermaidFiles(): Array<[string, string]> {
  const entry = 'mermaid.esm.min.mjs'
  const chunks = 'chunks/mermaid.esm.min'
  const folder = dirname(createRequire(import.meta.url).resolve(`mermaid/dist/${entry}`))
  const names = readdirSync(join(folder, chunks)).filter((name) => name.endsWith('.mjs'))

  return [
    ['mermaid/LICENSE', join(folder, '../LICENSE')],
    ...[entry, ...names.map((name) => `${chunks}/${name}`)].map((name): [string, string] => [
      `mermaid/${name}`,
      join(folder, name)
    ])
  ]
}
