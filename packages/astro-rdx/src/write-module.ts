import {fileURLToPath} from 'node:url'
import type {TocEntry} from 'rdx-core'
import {type ScriptName, slashes, toExpression} from 'rdx-core/adapter'
import type {Linked} from './link.js'
import type {Heading} from './page.js'
import {type Import, importStatement} from './site-components.js'

interface Context {
  file: string
  url: string | undefined
  components: Map<string, Import>
  scripts: Record<ScriptName, string> | undefined
}

// The file has this name both in this package and in the bundle of `unified-rdx`.
const runtime = slashes(fileURLToPath(new URL('astro-rdx-runtime.js', import.meta.url)))

/** The module for a document: a few fixed lines around its data. */
export function writeModule(document: Linked, {file, url, components, scripts}: Context): string {
  const imports = new Map<string, Import>()
  const use = (source: Import | string): string => {
    const local = `import${imports.size}`
    imports.set(local, typeof source === 'string' ? {from: source, export: 'default'} : source)
    return local
  }

  // These are imported before the site's files, whose styles then win.
  const styles = scripts ? document.assets.styles.map(slashes) : []
  const pageScripts = scripts ? document.assets.scripts.map((name) => use(scripts[name])) : []
  // The layout is next, so that the styles of components come after its own, and win.
  const Layout = document.layout && use(document.layout)
  // The whole module, since a bundler warns of the name of an export that is not there.
  const blueprint = document.blueprint && use({from: slashes(document.blueprint), export: '*'})
  // Only those in use, so that a page gets no styles and scripts that it does not need.
  const used = [...components]
    .filter(([name]) => document.names.has(name))
    .map(([name, source]) => `${JSON.stringify(name)}: ${use(source)}`)
  const images = document.images.map(use)
  const Image = images.length > 0 ? use({from: 'astro:assets', export: 'Image'}) : undefined

  return `import * as astro from 'astro/compiler-runtime'
import {createContent} from ${JSON.stringify(runtime)}
${styles.map((path) => `import ${JSON.stringify(path)}`).join('\n')}
${[...imports].map(([local, source]) => importStatement(local, source)).join('\n')}

export const metadata = ${toExpression(document.metadata)}
export const frontmatter = metadata
export const toc = ${toExpression(document.toc)}
export const file = ${toExpression(file)}
export const url = ${url === undefined ? url : toExpression(url)}

export function getHeadings() {
  return ${toExpression(document.toc.flatMap(toHeadings))}
}

export const Content = /*#__PURE__*/ createContent(astro, {
  data: {metadata, toc, headings: getHeadings(), file, url},
  parts: ${toExpression(document.parts)},
  components: {${used.join(', ')}},
  standard: ${toExpression(document.standard)},
  scripts: [${pageScripts.join(', ')}],
  images: [${images.join(', ')}],
  Image: ${Image},
  Layout: ${Layout},
  blueprint: ${blueprint}
})

export default Content
`
}

function toHeadings({id = '', text, depth, children}: TocEntry): Heading[] {
  return [{depth, slug: id, text}, ...children.flatMap(toHeadings)]
}
