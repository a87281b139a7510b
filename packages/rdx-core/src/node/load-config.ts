import {resolve} from 'node:path'
import {isRecord} from 'remark-rdx/internal'
import type {Config} from '../config.js'
import {createProcessor} from '../processor.js'
import {describe} from '../values.js'
import {toFault} from './fault.js'
import {findConfig} from './find-config.js'
import {loadFile} from './load-file.js'
import {loadSchema, resolveSchema} from './load-schema.js'

export interface LoadOptions {
  /**
   * Where the search for a config starts, and what `path` and `schema` are relative to.
   *
   * @default process.cwd()
   */
  cwd?: string | undefined
  /** The config file, in place of a search. */
  path?: string | undefined
  /** A schema file, in place of the config's schema. */
  schema?: string | undefined
}

export interface LoadedConfig {
  /** Checked, with its schema loaded: ready for `render`. Empty when there is no config file. */
  config: Config
  /** The config file, if there is one. */
  path: string | undefined
  /** The absolute path of each file that was read: configs, schemas, and what they import. */
  files: string[]
}

const ruleId = 'invalid-config'

/**
 * Finds and loads `rdx.config.{ts,js,mjs,json}`. Nothing is cached: after a change to one of
 * `files`, call it again.
 *
 * @throws A `VFileMessage` about the file at fault. It has `files` too, so that a watcher can wait
 *   for the fix.
 */
export async function loadConfig(options: LoadOptions = {}): Promise<LoadedConfig> {
  const cwd = resolve(options.cwd ?? '.')
  const files = new Set<string>()
  let path: string | undefined

  try {
    path = options.path === undefined ? findConfig(cwd, files) : resolve(cwd, options.path)
    const config = path ? await readConfig(path, files) : {}

    if (options.schema !== undefined) {
      config.schema = await loadSchema(resolve(cwd, options.schema), files)
    } else if (path && config.schema !== undefined) {
      config.schema = await resolveSchema(config.schema, path, files)
    }

    // This checks the keys and each plugin's options, while a fault can still be tied to its file.
    createProcessor(config)
    return {config, path, files: [...files]}
  } catch (error) {
    throw Object.assign(toFault(path ?? cwd, ruleId, error), {files: [...files]})
  }
}

async function readConfig(path: string, files: Set<string>): Promise<Record<string, unknown>> {
  const value = await loadFile(path, ruleId, files)
  if (!isRecord(value)) {
    throw new TypeError(`Invalid config: expected an object, not ${describe(value)}`)
  }
  // `$schema` is for editors.
  const {$schema: _, ...config} = value
  return config
}
