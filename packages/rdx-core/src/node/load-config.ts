import {dirname, resolve} from 'node:path'
import {isRecord} from 'remark-rdx/internal'
import type {Config} from '../config/config.js'
import {describe} from '../describe.js'
import {createProcessor} from '../processor.js'
import {withNodeDefaults} from './defaults.js'
import {toFault} from './fault.js'
import {findConfig} from './find-config.js'
import {checkLayoutModules, resolveLayoutModules} from './layout-modules.js'
import {type Inputs, loadFile} from './load-file.js'
import {loadSchema, resolveSchema, schemaPath} from './load-schema.js'

export interface LoadOptions {
  /**
   * Where the search for a config starts, and what `path` and `schema` are relative to.
   *
   * @default process.cwd()
   */
  cwd?: string | undefined
  /** The config file, in place of a search. */
  path?: string | undefined
  /** A schema file or `'standard'`, in place of the config's schema, or `false` to load none. */
  schema?: string | false | undefined
}

export interface LoadedConfig {
  /** Checked, with its schema loaded, and with Shiki, KaTeX, includes and citations on. */
  config: Config
  /** The config file, if there is one. */
  path: string | undefined
  /** The absolute path of each file that was read: configs, schemas, and what they import. */
  files: string[]
  /** The absolute path of each module that those import from a package. Node loads one only once. */
  packages: string[]
}

const ruleId = 'invalid-config'

/**
 * Finds and loads `rdx.config.{ts,js,mjs,json}`. Nothing is cached: after a change to one of
 * `files`, call it again.
 *
 * @throws A `VFileMessage` about the file at fault. It has `files` too, so that a watcher can wait
 *   for the fix.
 */
export function loadConfig(options: LoadOptions = {}): Promise<LoadedConfig> {
  return load(options, undefined)
}

/**
 * `loadConfig` for a folder that is not trusted. It reads JSON, and runs no JavaScript or
 * TypeScript: `skipped` has the path of each config or schema that would have needed that.
 */
export async function loadConfigWithoutCode(
  options: LoadOptions
): Promise<LoadedConfig & {skipped: string[]}> {
  const skipped = new Set<string>()
  return {...(await load(options, skipped)), skipped: [...skipped]}
}

async function load(options: LoadOptions, skipped: Inputs['skipped']): Promise<LoadedConfig> {
  const cwd = resolve(options.cwd ?? '.')
  const inputs: Inputs = {files: new Set(), packages: new Set(), skipped}
  const {files, packages} = inputs
  let path: string | undefined

  try {
    path = options.path === undefined ? findConfig(cwd, files) : resolve(cwd, options.path)
    const file = path ? await readConfig(path, inputs) : {}

    if (options.schema === false) file.schema = undefined
    else if (options.schema !== undefined) {
      file.schema = await loadSchema(schemaPath(cwd, options.schema), inputs)
    } else if (path && file.schema !== undefined) {
      file.schema = await resolveSchema(file.schema, path, inputs)
    }
    let config = withNodeDefaults(file, path ? dirname(path) : cwd)

    // This checks the keys and each plugin's options, while a fault can still be tied to its file.
    if (path || config.schema) createProcessor(config)
    if (path) {
      config = resolveLayoutModules(config, path)
      checkLayoutModules(config, path, files)
    }
    return {config, path, files: [...files], packages: [...packages]}
  } catch (error) {
    throw Object.assign(toFault(path ?? cwd, ruleId, error), {files: [...files]})
  }
}

async function readConfig(path: string, inputs: Inputs): Promise<Record<string, unknown>> {
  const value = await loadFile(path, ruleId, inputs)
  if (!isRecord(value)) {
    throw new TypeError(`Invalid config: expected an object, not ${describe(value)}`)
  }
  // `$schema` is for editors.
  const {$schema: _, ...config} = value
  return config
}
