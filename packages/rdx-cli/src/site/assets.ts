import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Element, Root} from 'hast'
import {h} from 'hastscript'
import {staticFiles} from 'rdx-components/node'
import {visit} from 'unist-util-visit'
import type {Output} from './build.js'
import {hrefFrom} from './href.js'

export type Feature = keyof typeof features

interface Assets {
  /** A page needs the feature if it has an element of this class. */
  className?: string
  /** What a page links to. */
  linked: string[]
  files(): Array<[name: string, file: Output]>
}

/** With no `_` or `.` at its start, as some hosts hide such folders. */
const folder = 'rdx-assets'
const require = createRequire(import.meta.url)

/** In the order in which a page loads them. */
const features = {
  math: {className: 'katex-html', linked: ['katex/katex.css'], files: katexFiles},
  mermaid: {className: 'rdx-mermaid', linked: ['mermaid/load.js'], files: mermaidFiles},
  components: {linked: ['style.css', 'client.js'], files: componentFiles},
  shell: {
    linked: ['shell.css', 'shell.js'],
    files: () => ['shell.css', 'shell.js'].map((name) => [name, {source: staticPath(name)}])
  }
} satisfies Record<string, Assets>

const table = Object.entries(features) as Array<[Feature, Assets]>

/** What a page's content needs. */
export function findFeatures(tree: Root): Feature[] {
  const found = new Set<Feature>(['components'])
  visit(tree, 'element', ({properties: {className}}) => {
    if (!Array.isArray(className)) return
    for (const [feature, assets] of table) {
      if (assets.className && className.includes(assets.className)) found.add(feature)
    }
  })
  return [...found]
}

/** The elements for the head of the page at `route`. */
export function assetTags(route: string, needed: Feature[]): Element[] {
  return pick(needed)
    .flatMap(({linked}) => linked.map((name) => hrefFrom(route, `${folder}/${name}`)))
    .map((url) =>
      url.endsWith('.css')
        ? h('link', {rel: 'stylesheet', href: url})
        : h('script', {src: url, defer: true})
    )
}

/** The files, by route. */
export function assetFiles(needed: Feature[]): Array<[string, Output]> {
  return pick(needed)
    .flatMap(({files}) => files())
    .map(([name, file]) => [`${folder}/${name}`, file])
}

function pick(needed: Feature[]): Assets[] {
  return table.filter(([feature]) => needed.includes(feature)).map(([, assets]) => assets)
}

function componentFiles(): Array<[string, Output]> {
  return [...staticFiles({mermaid: false})].map(([name, source]) => [
    name,
    name.endsWith('.js') ? {text: toClassicScript(readFileSync(source, 'utf8'))} : {source}
  ])
}

/** Browsers load no module from disk. This one exports nothing, and only imports Mermaid. */
function toClassicScript(module: string): string {
  const body = module.replace(/import\("\.\/mermaid\/[^"]+"\)/, 'rdxLoadMermaid()')
  return `(() => {'use strict';\n${body}})()\n`
}

function mermaidFiles(): Array<[string, Output]> {
  const files: Array<[string, string]> = [
    ...[...staticFiles()].filter(([name]) => name.startsWith('mermaid/')),
    ['mermaid/load.js', staticPath('load-mermaid.js')],
    ['mermaid/mermaid.min.js', require.resolve('mermaid/dist/mermaid.min.js')]
  ]
  return files.map(([name, source]) => [name, {source}])
}

/** Every browser reads WOFF2, so the other formats of the fonts are left out. */
function katexFiles(): Array<[string, Output]> {
  const path = require.resolve('katex/dist/katex.min.css')
  const text = readFileSync(path, 'utf8').replace(
    /,url\([^)]+\) format\("(?:woff|truetype)"\)/g,
    ''
  )
  const fonts = text.match(/fonts\/[\w-]+\.woff2/g) ?? []
  return [
    ['katex/katex.css', {text}],
    ['katex/LICENSE', {source: join(dirname(path), '../LICENSE')}],
    ...fonts.map((name): [string, Output] => [`katex/${name}`, {source: join(dirname(path), name)}])
  ]
}

/** A file of this package's static/, which in `unified-rdx` is beside the bundle. */
export function staticPath(name: string): string {
  const bundled = fileURLToPath(new URL(`static/${name}`, import.meta.url))
  return existsSync(bundled)
    ? bundled
    : fileURLToPath(new URL(`../static/${name}`, import.meta.url))
}
