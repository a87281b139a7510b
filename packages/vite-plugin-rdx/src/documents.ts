import {CompileError} from 'rdx-core/adapter'
import {type Logger, normalizePath} from 'vite'
import type {Document, DocumentCompiler} from './compile.js'

/** Not on the plugin, since SvelteKit makes that anew for the second half of a build. */
const printed = new Map<string, string>()

/** Compiles a document once for all its modules and environments, and knows when to do so again. */
export function trackDocuments(compiler: DocumentCompiler, logger: Logger) {
  const results = new Map<string, Promise<Document>>()
  // Vite's `addWatchFile` forgets a module that failed, and a file that is missing.
  const dependencies = new Map<string, Set<string>>()

  async function compile(path: string): Promise<Document> {
    const depend = (files: string[]) =>
      dependencies.set(path, new Set([...files, ...compiler.sharedFiles()].map(normalizePath)))

    try {
      const document = await compiler.compile(path)
      depend(document.dependencies)
      const {warnings} = document
      if (warnings && warnings !== printed.get(path)) logger.warn(`\n${warnings}\n`)
      printed.set(path, warnings)
      return document
    } catch (error) {
      depend(error instanceof CompileError ? error.dependencies : [])
      throw error
    }
  }

  return {
    /** @throws A `CompileError`. */
    get(path: string): Promise<Document> {
      const result = results.get(path) ?? compile(path)
      results.set(path, result)
      return result
    },
    dependenciesOf: (path: string): string[] => [...(dependencies.get(path) ?? [])],
    /** The known documents that are `file`, or depend on it. */
    affectedBy: (file: string): string[] =>
      [...new Set([...results.keys(), ...dependencies.keys()])].filter(
        (path) => path === file || dependencies.get(path)?.has(file)
      ),
    outdate(path: string): void {
      results.delete(path)
    },
    forget(path: string): void {
      results.delete(path)
      dependencies.delete(path)
    }
  }
}

export type Documents = ReturnType<typeof trackDocuments>
