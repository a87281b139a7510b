import {dirname, isAbsolute} from 'node:path'
import {
  type Compiled,
  componentNames,
  createCompiler,
  findComponentsFile,
  findProjectFiles,
  relativePath,
  toExpression
} from 'rdx-core/adapter'
import {findMissing, type ViewRoot} from 'rdx-core/view'
import type {ResolvedConfig} from 'vite'
import type {Part} from './ids.js'
import type {Output, Settings} from './options.js'
import type {Context} from './write/context.js'
import {writeEntry} from './write/entry.js'
import {writeHtml} from './write/html.js'
import {writeReact} from './write/react.js'
import {writeSvelte} from './write/svelte.js'

export interface Document extends Pick<Compiled, 'dependencies' | 'warnings'> {
  /** The components that only a prop can provide. Without one, rendering fails. */
  missing: string[]
  write(part: Part): string
}

export interface DocumentCompiler {
  /** @throws A `CompileError`. */
  compile(path: string): Promise<Document>
  /** The files that every document depends on, whether they are there or not. */
  sharedFiles(): string[]
}

export function createDocumentCompiler(
  settings: Settings,
  output: Output,
  config: ResolvedConfig
): DocumentCompiler {
  const cwd = config.root
  const dev = config.command === 'serve'
  const framework = output === 'html' ? undefined : output
  const findComponents = () => (framework ? findComponentsFile(cwd) : undefined)
  const namesIn = (path: string | undefined) => (path ? componentNames(path) : [])
  const provided = () => namesIn(findComponents()?.path)
  const compiler = createCompiler({cwd, config: settings.config, framework, provided})
  const resolve = config.createResolver()

  function findUnprovided({tree, blueprint}: Compiled): string[] {
    const names = [...provided(), ...namesIn(blueprint)]
    const table = Object.fromEntries(names.map((name) => [name, true]))
    return findMissing(tree as ViewRoot, table).map(({name}) => name)
  }

  return {
    sharedFiles() {
      const {path, missing = []} = findComponents() ?? {}
      return [...compiler.missingFiles(), ...missing, ...(path ? [path] : [])]
    },

    async compile(path) {
      const compiled = await compiler.compile(path)
      const resolveAlias = (name: string) => resolve(name, path)
      const context: Context = {
        ...(settings.assets ? compiled.assets : {styles: [], scripts: []}),
        cwd,
        componentsFile: findComponents()?.path,
        images: await findProjectFiles(compiled, compiled.images, {root: cwd, resolveAlias}),
        // Relative, since Vite looks for an absolute path under its root first.
        toSpecifier: (file) => (isAbsolute(file) ? `./${relativePath(dirname(path), file)}` : file)
      }

      const writers: Record<Part, () => string> = {
        entry: () => writeEntry(path, output, dev),
        metadata: () => writeMetadata(compiled),
        html: () => writeHtml(compiled, context),
        component() {
          if (output === 'svelte') return writeSvelte(compiled, context)
          return output === 'react' ? writeReact(compiled, context, dev) : writers.html()
        }
      }

      return {
        dependencies: compiled.dependencies,
        warnings: compiled.warnings,
        missing: framework ? findUnprovided(compiled) : [],
        write: (part) => writers[part]()
      }
    }
  }
}

function writeMetadata({metadata, toc}: Compiled): string {
  return `export const metadata = ${toExpression(metadata)}
export const toc = ${toExpression(toc)}
`
}
