import type {DoneContext, RouteContext, SetupContext} from './astro.js'
import {entryType} from './entry-type.js'
import {type Options, resolveOptions} from './options.js'
import {ignorePrerenderText} from './routes.js'
import {createSite, type Site} from './site.js'
import {moduleTypes} from './types.js'
import {vitePlugin} from './vite-plugin.js'

/** Fits the `AstroIntegration` of each version. */
interface Integration {
  name: string
  hooks: Record<string, (context: object) => void>
}

/** Makes `.rdx` files pages, modules and entries of content collections. */
export function rdx(options: Options = {}): Integration {
  const settings = resolveOptions(options)
  let site: Site

  const hooks = {
    'astro:config:setup'(context: SetupContext) {
      site = createSite(settings, context)
      context.addPageExtension('.rdx')
      context.addContentEntryType(entryType(site))
      context.updateConfig({vite: {plugins: [vitePlugin(site)]}})
    },
    'astro:config:done'({config, injectTypes}: DoneContext) {
      site.config = config
      injectTypes({filename: 'types.d.ts', content: moduleTypes})
    },
    'astro:route:setup'(context: RouteContext) {
      ignorePrerenderText(context, site.config)
    }
  }

  return {name: 'astro-rdx', hooks: hooks as object as Integration['hooks']}
}
