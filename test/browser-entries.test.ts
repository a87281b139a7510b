import {readFileSync} from 'node:fs'
import {builtinModules} from 'node:module'
import {build, type Plugin} from 'esbuild'
import {compile} from 'svelte/compiler'
import {describe, expect, test} from 'vitest'
import {publicEntries} from '../scripts/entries.js'
import {isForBrowsers} from './support/packages.js'

const entries = publicEntries()
const builtin = new RegExp(`^(?:node:.*|${builtinModules.join('|')})$`)
const heavy = /^(?:@citation-js|@shikijs|@viz-js|citeproc|katex|mermaid|shiki)\b/

/** These are there to load a heavy library. */
const loaders = /\/(?:client|graphviz|katex|shiki)$/

describe.each([
  {runtime: 'a browser', conditions: []},
  {runtime: 'an edge runtime', conditions: ['worker']}
])('for $runtime', ({conditions}) => {
  test.for(entries.filter(({specifier}) => isForBrowsers(specifier)))(
    '$specifier bundles with no Node built-in',
    async ({specifier, code}) => {
      const {builtins, imports} = await bundle(code, conditions)

      expect(builtins).toEqual([])
      if (!loaders.test(specifier)) expect(imports.filter((name) => heavy.test(name))).toEqual([])
    }
  )
})

test('a built-in and a heavy library are found where there are some', async () => {
  const {code} = entries.find(({specifier}) => specifier === 'rdx-core/node')
  const {builtins, imports} = await bundle(code, [])

  expect(builtins.join()).toContain('node:fs')
  expect(imports.some((name) => heavy.test(name))).toBe(true)
})

async function bundle(entry: string, conditions: string[]) {
  const builtins: string[] = []
  const plugin: Plugin = {
    name: 'builtins-and-svelte',
    setup(bundler) {
      bundler.onResolve({filter: builtin}, ({path, importer}) => {
        builtins.push(`${path} in ${importer}`)
        return {external: true}
      })
      bundler.onLoad({filter: /\.svelte$/}, ({path}) => ({
        contents: compile(readFileSync(path, 'utf8'), {filename: path}).js.code
      }))
    }
  }
  const {metafile} = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    platform: 'browser',
    conditions,
    // The user's own framework, and megabytes that are made for browsers.
    external: ['react', 'svelte', '@shikijs/langs', '@shikijs/themes', 'mermaid'],
    plugins: [plugin],
    metafile: true,
    write: false
  })
  const inputs = Object.values(metafile.inputs)
  return {
    builtins,
    imports: inputs.flatMap(({imports}) => imports.map(({path, original}) => original ?? path))
  }
}
