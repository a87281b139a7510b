import {dirname, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {type Compiled, toExpression} from 'rdx-core/adapter'
import {toPageMetadata} from './page-metadata.js'

interface Places {
  /** The document. */
  path: string
  /** The project's folder. */
  cwd: string
  componentsFile: string | undefined
}

const runtimeFile = fileURLToPath(new URL('next-rdx-runtime.js', import.meta.url))

/** The module for a document: a few fixed lines around its data. */
export function writeModule(
  {tree, metadata, toc}: Pick<Compiled, 'tree' | 'metadata' | 'toc'>,
  {path, cwd, componentsFile}: Places
): string {
  // By path, since the package's name depends on how it was installed. Turbopack needs it relative.
  const specifier = (file: string) => JSON.stringify(`./${relativePath(dirname(path), file)}`)
  const nameOf = (file: string) => toExpression(relativePath(cwd, file))

  return `import {Fragment, jsx, jsxs} from 'react/jsx-runtime'
import {renderDocument} from ${specifier(runtimeFile)}
${componentsFile ? `import * as site from ${specifier(componentsFile)}` : ''}

const tree = ${toExpression(tree)}
export const metadata = ${toExpression(metadata)}
export const toc = ${toExpression(toc)}

export function generateMetadata() {
  return ${toExpression(toPageMetadata(metadata))}
}

export default function RdxContent({components}) {
  return renderDocument(tree, {
    runtime: {Fragment, jsx, jsxs},
    path: ${nameOf(path)},
    site: ${componentsFile ? `{path: ${nameOf(componentsFile)}, components: site.components}` : 'undefined'},
    components
  })
}
`
}

function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}
