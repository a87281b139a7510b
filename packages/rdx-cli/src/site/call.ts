import {existsSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, join, relative, resolve} from 'node:path'
import {configPaths} from 'rdx-core/adapter'
import {isInside} from 'rdx-transform/internal'
import {UsageError, type Values} from '../command.js'
import type {Reporter} from '../output/reporter.js'
import {type ConfigFlags, configFlags, loadPipeline, type Pipeline} from '../pipeline.js'
import {siteMessage} from './message.js'

export const siteFlags = {
  target: {short: 't', value: 'NAME', description: 'web (the default) or print'},
  ...configFlags
}

/** What `build` and `preview` were both asked. */
export interface SiteCall extends ConfigFlags {
  folder: string
  target: 'web' | 'print' | undefined
}

export function readSiteCall(paths: string[], flags: Values<typeof siteFlags>): SiteCall {
  const [folder] = paths
  const {target, config, schema} = flags
  if (!folder || paths.length > 1) {
    const found = folder ? `${paths.length} paths` : 'no folder'
    throw new UsageError(`Got ${found}, expected the one folder that holds the pages`)
  }
  if (!existsSync(folder)) throw new UsageError(`Cannot find the folder \`${folder}\``)
  if (!statSync(folder).isDirectory()) {
    throw new UsageError(`\`${folder}\` is a file, expected a folder; \`rdx render\` takes a file`)
  }
  if (target !== undefined && target !== 'web' && target !== 'print') {
    throw new UsageError(`Unknown target \`${target}\`, expected \`web\` or \`print\``)
  }
  return {folder, target, config, schema}
}

export function readOutput(output: string, folder: string): string {
  if (isInside(realPath(resolve(output)), realpathSync(folder))) {
    throw new UsageError(
      `Cannot write to \`${output}\`, which holds the pages; choose another \`--output\``
    )
  }
  if (existsSync(output) && !statSync(output).isDirectory()) {
    throw new UsageError(`\`${output}\` is a file, expected a folder for \`--output\``)
  }
  return output
}

export function loadTargetPipeline(call: SiteCall): Promise<Pipeline> {
  const {target} = call
  return loadPipeline(call, (config) => (target ? {...config, target} : config))
}

export async function loadSitePipeline(call: SiteCall, reporter: Reporter): Promise<Pipeline> {
  const pipeline = await loadTargetPipeline(call)

  // A config is code, so one that comes with the pages is never run unasked.
  const unused = configPaths(resolve(call.folder)).find((path) => existsSync(path))
  if (unused && !call.config && !pipeline.configFiles.includes(unused)) {
    const reason = 'This config is not used; name it with `--config`, or work from its folder'
    await reporter.messages([siteMessage(relative('.', unused), 'unused-config', reason, false)])
  }
  return pipeline
}

/** With its links resolved, as far as it exists. */
export function realPath(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path)
  return join(realPath(dirname(path)), basename(path))
}
