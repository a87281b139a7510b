import {statSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {blueprintsOf} from '../blueprints/layout-module.js'
import type {Config} from '../config/config.js'
import {fault} from './fault.js'

/** The config with each layout that is a module named by its absolute path. */
export function resolveLayoutModules(config: Config, configPath: string): Config {
  if (!config.blueprints) return config
  const blueprints = blueprintsOf(config, ({layout, ...rest}) => ({
    ...rest,
    layout: typeof layout === 'string' ? resolve(dirname(configPath), layout) : layout
  }))
  return {...config, blueprints}
}

/** Throws at the first such module that is missing, and adds it to `files`, for a watcher. */
export function checkLayoutModules(config: Config, configPath: string, files: Set<string>): void {
  for (const [name, {layout}] of Object.entries(blueprintsOf(config))) {
    if (typeof layout !== 'string' || statSync(layout, {throwIfNoEntry: false})?.isFile()) continue
    files.add(layout)
    throw fault(
      configPath,
      'invalid-config',
      `Cannot find the layout of the blueprint \`${name}\`, since there is no file ${layout}; give its path from the folder of this config`
    )
  }
}
