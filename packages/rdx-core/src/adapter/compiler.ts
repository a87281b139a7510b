import {existsSync} from 'node:fs'
import {resolve} from 'node:path'
import {Readable} from 'node:stream'
import type {Root} from 'hast'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import type {Blueprint} from '../blueprints/blueprint.js'
import {chooseBlueprint} from '../blueprints/choose.js'
import {blueprintsOf, type Framework, frameworkOf} from '../blueprints/layout-module.js'
import type {Config} from '../config/config.js'
import {toFault} from '../node/fault.js'
import {configPaths} from '../node/find-config.js'
import {formatMessages} from '../node/format-messages.js'
import {readDocument} from '../node/read.js'
import {createProcessor} from '../processor.js'
import type {Result} from '../render.js'
import {toViewTree} from '../view/to-view-tree.js'
import {type Assets, findAssets} from './assets.js'
import {CompileError} from './compile-error.js'
import {trackConfig} from './current-config.js'
import {leaveToHost, settleComponents} from './host-components.js'
import {findImages, type Image} from './images.js'
import {locate} from './locate.js'
import {relativePath} from './paths.js'

export interface CompilerOptions {
  /** The project's folder: the search for a config starts there, and paths are relative to it. */
  cwd: string
  /** The path of the config file, in place of a search. */
  config?: string | undefined
  /** Whose modules the host can render as layouts. Any other is an error on the pages that get it. */
  framework?: Framework | undefined
  /** The names of the components that the site has now. They win over the standard ones. */
  provided?: (() => readonly string[]) | undefined
  /** The host's own last step. Its messages on the file are reported with the pipeline's. */
  finish?: ((tree: Root, file: VFile) => Root) | undefined
}

export interface Compiled extends Pick<Result, 'metadata' | 'toc'> {
  /**
   * Unmapped components have `data.rdx`. For React and Svelte this is a view tree. In any other, a
   * `raw` node came from a plugin, never from an author.
   */
  tree: Root
  /** The document. A new message on it finds its way to an included file. */
  file: VFile
  /** The absolute path of the module that the host has to put around the page, if there is one. */
  blueprint: string | undefined
  /** The standard components that are rendered in the tree, past any host's overriding. */
  standard: string[]
  assets: Assets
  /** Those with relative paths, for `findProjectFiles`. */
  images: Image[]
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
export function createCompiler(options: CompilerOptions): Compiler {
  const {cwd, config: configPath, framework, provided, finish} = options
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

      let blueprint: string | undefined
      // The names in the blueprint's module decide which standard components are rendered.
      const dependencies = () => [
        ...files,
        ...(blueprint ? [blueprint] : []),
        ...(file.data.rdxDependencies ?? [])
      ]
      let tree: Root
      let standard: string[]
      let images: Image[]
      let assets: Assets
      try {
        const stream = source === undefined ? undefined : Readable.from([Buffer.from(source)])
        file = await readDocument(path, {limits: config.limits, stream})
        const hosted = leaveToHost(config, provided?.() ?? [], framework)
        const processor = createProcessor(hosted)
        tree = await processor.run(processor.parse(file), file)
        const {layout} = blueprintOf(file, config)
        if (typeof layout === 'string' && frameworkOf(layout) === framework) blueprint = layout
        const own = {...hosted.components, ...blueprintOf(file, hosted).components}
        standard = settleComponents(tree, own)
        images = findImages(tree)
        assets = findAssets(tree, config.standardComponents ?? config.preset !== 'minimal')
        if (framework === 'react' || framework === 'svelte') tree = toView(tree, file, cwd)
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
        file,
        blueprint,
        standard,
        images,
        assets,
        metadata: file.data.matter ?? {},
        toc: file.data.rdxToc ?? [],
        warnings: formatMessages(file.messages, {file}),
        dependencies: dependencies()
      }
    }
  }
}

function toView(tree: Root, file: VFile, cwd: string): Root {
  return toViewTree(tree, file, {
    place(position) {
      const {file: path, line, column} = locate(file, position)
      return `${relativePath(cwd, path)}:${line}:${column}`
    }
  })
}

function blueprintOf(file: VFile, config: Config): Blueprint {
  const blueprints = blueprintsOf(config)
  const asked = file.data.matter?.blueprint
  const name = chooseBlueprint(Object.keys(blueprints), asked, file, config.root)
  return (name !== undefined && blueprints[name]) || {}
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
