import {dirname} from 'node:path'
import {fileURLToPath} from 'node:url'
import {
  type Compiled,
  relativePath,
  type ScriptName,
  scriptComponent,
  scriptFile,
  scriptModule,
  toExpression,
  writeReactModule
} from 'rdx-core/adapter'
import {toPageMetadata} from './page-metadata.js'

interface Context {
  /** The document. */
  path: string
  /** The project's folder. */
  cwd: string
  componentsFile: string | undefined
  images: string[]
  assets: boolean
}

const runtimeFile = fileURLToPath(new URL('next-rdx-runtime.js', import.meta.url))
const scriptFiles = {
  client: scriptFile(),
  mermaid: fileURLToPath(new URL('next-rdx-mermaid.js', import.meta.url))
}

/** The module for a document, with its page metadata. */
export function writeModule(compiled: Compiled, {path, assets, ...context}: Context): string {
  const {styles, scripts} = assets ? compiled.assets : {styles: [], scripts: []}
  const module = writeReactModule(compiled, {
    ...context,
    runtime: runtimeFile,
    styles,
    scripts: scripts.map((name) => scriptFiles[name]),
    toSpecifier: (file) => toSpecifier(path, file)
  })

  return `${module}
export function generateMetadata() {
  return ${toExpression(toPageMetadata(compiled.metadata))}
}
`
}

/** A script as a client component, since rendering one is how a server component gets code run. */
export function writeScript(name: ScriptName, path: string): string {
  const code = scriptModule(name, (file) => toSpecifier(path, file))
  return `'use client';\n${scriptComponent(`function run() {\n${code}\n}`)}`
}

/** By path, since a package's name depends on how it was installed. Turbopack needs it relative. */
function toSpecifier(importer: string, file: string): string {
  return `./${relativePath(dirname(importer), file)}`
}
