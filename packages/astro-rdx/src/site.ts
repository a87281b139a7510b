import {fileURLToPath} from 'node:url'
import {type Compiled, CompileError, createCompiler, type ScriptName} from 'rdx-core/adapter'
import type {AstroConfig, Logger, SetupContext} from './astro.js'
import {type Dependents, trackDependents} from './dependents.js'
import type {Settings} from './options.js'
import {removeReservedProps} from './props.js'
import {provideScripts} from './scripts.js'
import {type Import, provideComponents} from './site-components.js'

/** What the Vite plugin and the collections share. */
export interface Site {
  /** Replaced by the final one, once every integration has had its say. */
  config: AstroConfig
  root: string
  dev: boolean
  logger: Logger
  components: Map<string, Import>
  /** The component for each script, unless the site brings its own styles and scripts. */
  scripts: Record<ScriptName, string> | undefined
  dependents: Dependents
  compile(path: string): Promise<Compiled>
}

export function createSite(settings: Settings, context: SetupContext): Site {
  const {command, config, logger, createCodegenDir} = context
  const root = fileURLToPath(config.root)
  const folder = fileURLToPath(createCodegenDir())
  const compiler = createCompiler({
    cwd: root,
    config: settings.config,
    framework: 'astro',
    provided: () => [...settings.components.keys()],
    finish: removeReservedProps
  })
  const dependents = trackDependents()

  function track(path: string, files: string[]): void {
    dependents.set(path, files)
    dependents.watch(files)
  }

  return {
    config,
    root,
    dev: command === 'dev',
    logger,
    components: provideComponents(settings.components, {root, folder}),
    scripts: settings.assets ? provideScripts(folder) : undefined,
    dependents,
    async compile(path) {
      try {
        const compiled = await compiler.compile(path)
        track(path, compiled.dependencies)
        return compiled
      } catch (error) {
        if (error instanceof CompileError) track(path, error.dependencies)
        throw error
      }
    }
  }
}
