import {existsSync, statSync} from 'node:fs'
import {blueprintsOf} from '../blueprints/layout-module.js'
import {findConfig} from '../node/find-config.js'
import {type LoadedConfig, loadConfig} from '../node/load-config.js'

/**
 * Gives a function that gives the config as it is on disk now, and loads it only when it has to.
 * Calls made during a load share it.
 */
export function trackConfig(cwd: string, path: string | undefined): () => Promise<LoadedConfig> {
  let last: {loaded: LoadedConfig; state: string} | undefined
  let loading: Promise<LoadedConfig> | undefined

  async function load(): Promise<LoadedConfig> {
    const start = Date.now()
    last = undefined
    const loaded = await loadConfig({cwd, path})
    const end = Date.now()
    // A file saved during the load may have been read before that.
    const raced = changeTimes(loaded.files).some((time) => time >= start && time <= end + 1)
    if (!raced) last = {loaded, state: stateOf(loaded)}
    return loaded
  }

  function stateOf({config, files}: LoadedConfig): string {
    // What is in a layout's module is the bundler's concern, but a load reports one that is gone.
    const layouts = Object.values(blueprintsOf(config)).map(
      ({layout}) => typeof layout === 'string' && existsSync(layout)
    )
    return JSON.stringify([path ?? nearestConfig(cwd), changeTimes(files), layouts])
  }

  return async () => {
    if (last && last.state === stateOf(last.loaded)) return last.loaded
    loading ??= load().finally(() => {
      loading = undefined
    })
    return loading
  }
}

function changeTimes(files: string[]): number[] {
  return files.map((file) => statSync(file, {throwIfNoEntry: false})?.ctimeMs ?? -1)
}

/** A config may have been added or renamed. `false` when there are two, which a load reports. */
function nearestConfig(cwd: string): string | undefined | false {
  try {
    return findConfig(cwd, new Set())
  } catch {
    return false
  }
}
