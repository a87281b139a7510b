import {dirname, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {
  type Compiled,
  type ScriptName,
  scriptFile,
  scriptModule,
  toExpression
} from 'rdx-core/adapter'
import {toPageMetadata} from './page-metadata.js'

interface Context {
  /** The document. */
  path: string
  /** The project's folder. */
  cwd: string
  componentsFile: string | undefined
  assets: boolean
}

const runtimeFile = fileURLToPath(new URL('next-rdx-runtime.js', import.meta.url))
const scriptFiles = {
  client: scriptFile(),
  mermaid: fileURLToPath(new URL('next-rdx-mermaid.js', import.meta.url))
}

/** The module for a document: a few fixed lines around its data. */
export function writeModule(
  compiled: Compiled,
  {path, cwd, componentsFile, assets}: Context
): string {
  const {tree, metadata, toc, standard} = compiled
  const {styles, scripts} = assets ? compiled.assets : {styles: [], scripts: []}
  const specifier = (file: string) => JSON.stringify(toSpecifier(path, file))
  const nameOf = (file: string) => toExpression(relativePath(cwd, file))

  return `import {Fragment, jsx, jsxs} from 'react/jsx-runtime'
import {renderDocument} from ${specifier(runtimeFile)}
${styles.map((file) => `import ${specifier(file)}`).join('\n')}
${scripts.map((name) => `import ${name} from ${specifier(scriptFiles[name])}`).join('\n')}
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
    standard: ${toExpression(standard)},
    scripts: [${scripts.join(', ')}],
    components
  })
}
`
}

/**
 * A script as a client component, since rendering one is how a server component gets code run. It
 * runs as an effect: its module may load before hydration has begun, when no change to the page is safe.
 */
export function writeScript(name: ScriptName, path: string): string {
  return `'use client';
import {useEffect} from 'react'

function run() {
${scriptModule(name, (file) => toSpecifier(path, file))}
}

export default function RdxScript() {
  useEffect(run, [])
  return null
}
`
}

/** By path, since a package's name depends on how it was installed. Turbopack needs it relative. */
function toSpecifier(importer: string, file: string): string {
  return `./${relativePath(dirname(importer), file)}`
}

function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}
