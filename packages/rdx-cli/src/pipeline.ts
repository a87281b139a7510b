import {type Config, render} from 'rdx-core'
import {loadConfig, readDocument} from 'rdx-core/node'
import {VFile} from 'vfile'
import {type Reporter, toMessage} from './reporter.js'

/** The flags of every command that runs documents through the pipeline. */
export const configFlags = {
  config: {short: 'c', value: 'FILE', description: 'Use this config, not the nearest rdx.config.*'},
  schema: {short: 's', value: 'FILE', description: "Use this schema, not the config's"}
}

/**
 * Loads the config, and gives the function that renders and reports one document (`-` is stdin).
 * That gives no HTML for a document with errors, unless the config has `errors: 'render'`.
 */
export async function loadPipeline(flags: {config?: string; schema?: string}, reporter: Reporter) {
  const {config} = await loadConfig({path: flags.config, schema: flags.schema})
  // No step stops at errors: a run finds them all, and what is thrown is never a repeat of them.
  const schema = config.schema && {extends: config.schema, failOnError: false}
  const lenient: Config = {...config, schema, errors: 'render'}

  return async (path: string): Promise<string | undefined> => {
    const name = path === '-' ? '<stdin>' : path
    let file = new VFile({path: name})
    let html: string | undefined

    try {
      const stream = path === '-' ? process.stdin : undefined
      file = await readDocument(name, {limits: config.limits, stream})
      html = (await render(file, lenient)).html
    } catch (error) {
      const message = toMessage(error, name)
      if (message.ruleId === 'unreadable-file') {
        await reporter.wrongCall(message)
        return undefined
      }
      if (!file.messages.includes(message)) file.messages.push(message)
    }

    await reporter.document(file)
    return config.errors === 'render' || !file.messages.some(({fatal}) => fatal) ? html : undefined
  }
}
