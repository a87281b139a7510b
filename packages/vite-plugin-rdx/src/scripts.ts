import {type ScriptName, scriptComponent, scriptModule} from 'rdx-core/adapter'
import {normalizePath, type Plugin} from 'vite'

const prefix = 'virtual:rdx/'

/** A module whose default export runs a script of the standard components. */
export function scriptId(name: ScriptName): string {
  return `${prefix}${name}`
}

/** A module whose default export is a React component that shows nothing, and runs that script. */
export function effectId(name: ScriptName): string {
  return `${prefix}${name}/react`
}

/**
 * Serves those modules. A page runs its scripts once it is mounted: their modules may load before
 * hydration has begun, when no change to the page is safe.
 */
export function scriptsPlugin(): Plugin {
  const pattern = `${prefix}(?:client|mermaid)(?:/react)?$`

  return {
    name: 'vite-plugin-rdx:scripts',
    resolveId: {filter: {id: new RegExp(`^${pattern}`)}, handler: (id) => `\0${id}`},
    load: {
      filter: {id: new RegExp(`^\0${pattern}`)},
      handler(id) {
        const [, name, framework] = id.split('/') as [string, ScriptName, string?]
        if (framework) return scriptComponent(`import run from '${scriptId(name)}'`)
        // Or Mermaid would be bundled for the server too.
        const isServer = this.environment.config.consumer === 'server'
        return `export default function run() {\n${isServer ? '' : scriptModule(name, normalizePath)}\n}`
      }
    }
  }
}
