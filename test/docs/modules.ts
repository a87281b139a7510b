import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {text} from 'node:stream/consumers'
import {pathToFileURL} from 'node:url'
import {format} from 'node:util'
import {build} from 'esbuild'
import {createElement} from 'react'
import {prerenderToNodeStream} from 'react-dom/static'
import {compile} from 'svelte/compiler'
import {expect, vi} from 'vitest'
import {toHtml} from '../support/svelte.js'
import type {Sample} from './manual.js'
import {hostPackage} from './project.js'

/**
 * Runs a module, and compares what it prints with what the page says. One that is no file is a whole
 * example, so the components that it exports are rendered too. One that needs a host is only compiled.
 */
export async function runModule(sample: Sample, folder: string): Promise<void> {
  const {path, needsHost} = await bundle(sample, folder)
  const printed: string[] = []
  const spies = (['log', 'warn', 'error'] as const).map((method) =>
    vi
      .spyOn(console, method)
      .mockImplementation((...values) => void printed.push(format(...values)))
  )
  const cwd = process.cwd()

  try {
    process.chdir(folder)
    const exports = needsHost ? {} : await import(pathToFileURL(path).href)
    if (!sample.name) await renderComponents(exports, sample.lang, folder)
  } finally {
    process.chdir(cwd)
    for (const spy of spies) spy.mockRestore()
  }
  expect(printed.join('\n')).toBe(claimedOutput(sample))
}

export function compileSvelte(source: string): string {
  return compile(source, {generate: 'server', filename: 'Sample.svelte'}).js.code
}

/** The comments beside and right below each `console.log`, and then the output fences. */
function claimedOutput({value, outputs}: Sample): string {
  const calls = value.matchAll(/console\.log\(.*?(?: \/\/ (.*))?$((?:\n *\/\/.*)*)/gm)
  const comments = [...calls].flatMap(([, beside, below]) => [
    ...(beside ? [beside] : []),
    ...below.split(/\n *\/\/ ?/).slice(1)
  ])
  return [...comments, ...outputs.map((output) => output.value)].join('\n')
}

async function bundle({lang, line, name = '', value}: Sample, folder: string) {
  // In `node_modules`, so that Node loads it, and not vitest.
  const path = join(folder, `node_modules/.samples/${line}.mjs`)
  let needsHost = value.includes('import.meta.glob')

  await build({
    stdin: {
      contents: lang === 'svelte' ? compileSvelte(value) : value,
      loader: lang === 'svelte' ? 'js' : (lang as 'js'),
      resolveDir: join(folder, dirname(name))
    },
    outfile: path,
    bundle: true,
    packages: 'external',
    format: 'esm',
    jsx: 'automatic',
    logLevel: 'silent',
    plugins: [
      {
        name: 'samples',
        setup({onLoad, onResolve}) {
          for (const filter of [hostPackage, /\.(?:astro|rdx)$/]) {
            onResolve({filter}, () => {
              needsHost = true
              return {external: true}
            })
          }
          onResolve({filter: /\.css$/}, ({path}) => ({
            path: createRequire(join(folder, 'page.js')).resolve(path)
          }))
          onLoad({filter: /\.css$/}, () => ({contents: '', loader: 'empty'}))
          onLoad({filter: /\.svelte$/}, ({path}) => ({
            contents: compileSvelte(readFileSync(path, 'utf8'))
          }))
        }
      }
    ]
  })
  return {path, needsHost}
}

/** They get the props in the project's `props.json`. */
async function renderComponents(exports: object, lang: string, folder: string): Promise<void> {
  if (!/^(?:[jt]sx|svelte)$/.test(lang)) return
  const path = join(folder, 'props.json')
  const props = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}

  for (const [name, Component] of Object.entries(exports)) {
    if (!/^(?:default$|[A-Z])/.test(name)) continue
    const html =
      lang === 'svelte'
        ? toHtml(Component, props)
        : await text((await prerenderToNodeStream(createElement(Component, props))).prelude)
    expect(html).not.toBe('')
    expect(html).not.toContain('data-rdx-error')
  }
}
