import {existsSync} from 'node:fs'
import {resolve} from 'node:path'
import {Readable} from 'node:stream'
import type {Root} from 'hast'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import type {Config} from '../config.js'
import {toFault} from '../node/fault.js'
import {configPaths} from '../node/find-config.js'
import {formatMessages} from '../node/format-messages.js'
import {readDocument} from '../node/read.js'
import {createProcessor} from '../processor.js'
import type {Result} from '../render.js'
import {CompileError} from './compile-error.js'
import {trackConfig} from './current-config.js'

export interface CompilerOptions {
  /** The project's folder: the search for a config starts there, and paths are relative to it. */
  cwd: string
  /** The path of the config file, in place of a search. */
  config?: string | undefined
  /** The host's own last step. Its messages on the file are reported with the pipeline's. */
  finish?: ((tree: Root, file: VFile) => Root) | undefined
}

export interface Compiled extends Pick<Result, 'metadata' | 'toc'> {
  /** Unmapped components have `data.rdx`. A `raw` node came from a plugin, never from an author. */
  tree: Root
  /** Ready to print, or `''`. With `errors: 'render'`, the errors are here too. */
  warnings: string
  /** The absolute paths of the other files that the result depends on. */
  dependencies: string[]
}

export interface Compiler {
  /**
   * Runs a document through the pipeline, with the config as it is on disk now.
   *
   * @param source Its content, if the host has read it. Bytes are better: text may have been
   *   decoded wrongly already.
   * @throws A `CompileError`.
   */
  compile(path: string, source?: string | Uint8Array): Promise<Compiled>
  /** The files that would be read if they were there, for a host that caches results. */
  missingFiles(): string[]
}

/** Turns documents into hast for a build adapter. */
export function createCompiler({cwd, config: configPath, finish}: CompilerOptions): Compiler {
  const currentConfig = trackConfig(resolve(cwd), configPath)

  return {
    missingFiles: () =>
      configPath ? [] : configPaths(resolve(cwd)).filter((path) => !existsSync(path)),

    async compile(name, source) {
      const path = resolve(cwd, name)
      let file = new VFile({path})

      const {config, files} = await currentConfig().catch((error) => {
        throw new CompileError([error], file, error.files)
      })

      const dependencies = () => [...files, ...(file.data.rdxDependencies ?? [])]
      let tree: Root
      try {
        const stream = source === undefined ? undefined : Readable.from([Buffer.from(source)])
        file = await readDocument(path, {limits: config.limits, stream})
        const processor = createProcessor(config)
        tree = await processor.run(processor.parse(file), file)
        unmarkMapped(tree, config)
        if (finish) tree = finish(tree, file)
      } catch (error) {
        throw new CompileError(withThrown(error, file), file, dependencies())
      }

      // A plugin may report an error and not throw.
      const errors = errorsOf(file)
      if (errors.length > 0 && config.errors !== 'render') {
        throw new CompileError(errors, file, dependencies())
      }

      return {
        tree,
        metadata: file.data.matter ?? {},
        toc: file.data.rdxToc ?? [],
        warnings: formatMessages(file.messages, {file}),
        dependencies: dependencies()
      }
    }
  }
}

/** A component that the config maps to a tag name is rendered already, and no host's to provide. */
function unmarkMapped(tree: Root, {components}: Config): void {
  visit(tree, 'element', ({data}) => {
    if (data?.rdx && components && Object.hasOwn(components, data.rdx.name)) delete data.rdx
  })
}

function errorsOf(file: VFile): VFileMessage[] {
  return file.messages.filter(({fatal}) => fatal)
}

/** The errors on the file, and the thrown one, unless that only repeats or sums them up. */
function withThrown(thrown: unknown, file: VFile): VFileMessage[] {
  const errors = errorsOf(file)
  const repeats = ({ruleId, line, column}: VFileMessage) =>
    errors.some(
      (error) => error.ruleId === ruleId && error.line === line && error.column === column
    )

  if (thrown instanceof VFileMessage && repeats(thrown)) return errors
  return [...errors, toFault(file.path, 'plugin-error', thrown)]
}
