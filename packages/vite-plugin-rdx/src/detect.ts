import type {PluginOption} from 'vite'
import type {Output} from './options.js'

/** The framework whose plugin is among `plugins`. */
export async function detectOutput(plugins: PluginOption): Promise<Output> {
  const names = await namesOf(plugins)
  const react = names.some((name) => /^(?:vite:react|react-router)/.test(name))
  const svelte = names.some((name) => name.startsWith('vite-plugin-svelte'))

  if (react && svelte) {
    throw new Error(
      "vite-plugin-rdx found the plugins of both React and Svelte; choose with `rdx({output: 'react'})` or `rdx({output: 'svelte'})`"
    )
  }
  if (react) return 'react'
  return svelte ? 'svelte' : 'html'
}

async function namesOf(option: PluginOption): Promise<string[]> {
  const plugin = await option
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(namesOf))).flat()
  return plugin && 'name' in plugin && plugin.name ? [plugin.name] : []
}
