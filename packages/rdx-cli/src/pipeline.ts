import {type Config, createProcessor, render} from 'rdx-core'
import {forTools} from 'rdx-core/adapter'
import {loadConfig} from 'rdx-core/node'
import type {VFile} from 'vfile'
import {findPackages} from './packages.js'

/** The flags of every command that runs documents through the pipeline. */
export const configFlags = {
  config: {short: 'c', value: 'FILE', description: 'Use this config, not the nearest rdx.config.*'},
  schema: {short: 's', value: 'FILE', description: "Use this schema, not the config's"}
}

export interface ConfigFlags {
  config?: string | undefined
  schema?: string | undefined
}

/** Whatever has a plugin of the pipeline is one of these, or depends on one. */
const sharedPackages = ['remark-rdx', 'unified-rdx']

export type Pipeline = Awaited<ReturnType<typeof loadPipeline>>

/**
 * Loads the config, and gives the function that renders a document and leaves its messages on it.
 * That gives no HTML for a document with errors, unless the config has `errors: 'render'`.
 *
 * @param extend Adds a command's own steps to the config.
 */
export async function loadPipeline(flags: ConfigFlags, extend = (config: Config) => config) {
  const loaded = await loadConfig({path: flags.config, schema: flags.schema})
  const {config} = loaded
  const packages = findPackages(loaded.packages)
  // The command has a copy of the pipeline in its bundle. But unified knows a plugin by its identity,
  // so one that a config names again, to set its options, has to meet the copy that it came from.
  const core = packages.some(({name}) => sharedPackages.includes(name))
    ? await import('rdx-core')
    : {createProcessor, render}

  const lenient = extend(forTools(config))

  async function renderFile(file: VFile): Promise<string | undefined> {
    const {html} = await core.render(file, lenient)
    return config.errors === 'render' || !file.messages.some(({fatal}) => fatal) ? html : undefined
  }

  const processor = (): ReturnType<typeof createProcessor> => core.createProcessor(lenient)
  return {config, lenient, configFiles: loaded.files, packages, processor, renderFile}
}
