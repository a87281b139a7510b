import {type Config, render} from 'rdx-core'
import {loadConfig} from 'rdx-core/node'
import type {VFile} from 'vfile'

/** The flags of every command that runs documents through the pipeline. */
export const configFlags = {
  config: {short: 'c', value: 'FILE', description: 'Use this config, not the nearest rdx.config.*'},
  schema: {short: 's', value: 'FILE', description: "Use this schema, not the config's"}
}

export type Pipeline = Awaited<ReturnType<typeof loadPipeline>>

/**
 * Loads the config, and gives the function that renders a document and leaves its messages on it.
 * That gives no HTML for a document with errors, unless the config has `errors: 'render'`.
 *
 * @param extend Adds a command's own steps to the config.
 */
export async function loadPipeline(
  flags: {config?: string; schema?: string},
  extend = (config: Config) => config
) {
  const {config, files} = await loadConfig({path: flags.config, schema: flags.schema})
  // No step stops at errors: a run finds them all, and what is thrown is never a repeat of them.
  const schema = config.schema && {extends: config.schema, failOnError: false}
  const lenient = extend({...config, schema, errors: 'render'})

  async function renderFile(file: VFile): Promise<string | undefined> {
    const {html} = await render(file, lenient)
    return config.errors === 'render' || !file.messages.some(({fatal}) => fatal) ? html : undefined
  }

  return {config, lenient, configFiles: files, renderFile}
}
