import {CompileError} from 'rdx-core/adapter'
import type {PluginContext, VitePlugin} from './astro.js'
import {link} from './link.js'
import {pageUrl} from './routes.js'
import type {Site} from './site.js'
import {writeModule} from './write-module.js'

/** Turns `.rdx` files into modules. With a query, such as `?raw`, a file is not ours. */
export function vitePlugin(site: Site): VitePlugin {
  // A document is loaded once for each of Vite's environments.
  const printed = new Map<string, string>()

  async function load(file: string, vite: PluginContext): Promise<string> {
    const resolveAlias = async (name: string) => (await vite.resolve(name, file))?.id
    const document = await link(await site.compile(file), {root: site.root, resolveAlias})

    const {warnings} = document
    if (warnings && warnings !== printed.get(file)) site.logger.warn(`\n${warnings}\n`)
    printed.set(file, warnings)

    const url = pageUrl(file, site.config)
    return writeModule(document, {file, url, components: site.components, scripts: site.scripts})
  }

  return {
    name: 'astro-rdx',
    enforce: 'pre',
    configureServer: ({watcher}) => site.dependents.start(watcher),
    async load(id) {
      if (!id.endsWith('.rdx') || /[?\0]/.test(id)) return undefined
      try {
        return {code: await load(id, this), moduleType: 'js', meta: {astro: astroMetadata()}}
      } catch (error) {
        if (!(error instanceof CompileError)) throw error
        site.dependents.set(id, error.dependencies)
        throw site.dev ? forOverlay(error) : error
      }
    }
  }
}

/** Astro notes here what a module's imports need in the `<head>`, if the module has this. */
function astroMetadata() {
  return {
    clientOnlyComponents: [],
    containsHead: false,
    hydratedComponents: [],
    pageOptions: {},
    propagation: 'none',
    scripts: [],
    serverComponents: []
  }
}

/**
 * Astro's overlay highlights the file in `loc` by its extension, and is never shown if Shiki does
 * not know that. The message has the place and a code frame already.
 */
function forOverlay(error: CompileError): Error {
  const {line, column} = error.loc
  return Object.assign(error, {loc: {line, column}})
}
