import {existsSync} from 'node:fs'
import {CompileError} from 'rdx-core/adapter'
import type {Plugin, UserConfig, ViteDevServer} from 'vite'
import {createDocumentCompiler, type Document} from './compile.js'
import {detectOutput} from './detect.js'
import {type Documents, trackDocuments} from './documents.js'
import {createHotUpdates} from './hot.js'
import {idPattern, parseId} from './ids.js'
import {type Options, type Output, resolveOptions} from './options.js'
import {reactRuntimeName} from './runtimes.js'
import {scriptsPlugin} from './scripts.js'
import {checkRoutes, shareWithSvelte} from './svelte.js'

/** Makes `.rdx` files modules: React components, Svelte components or strings of HTML. */
export function rdx(options: Options = {}): Plugin[] {
  const settings = resolveOptions(options)
  let output: Output
  let documents: Documents
  let hot: ReturnType<typeof createHotUpdates>
  let server: ViteDevServer | undefined

  const plugin: Plugin = {
    name: 'vite-plugin-rdx',
    enforce: 'pre',

    async config({plugins}) {
      output = settings.output ?? (await detectOutput(plugins))
      return configFor(output)
    },

    configResolved(config) {
      documents = trackDocuments(createDocumentCompiler(settings, output, config), config.logger)
      hot = createHotUpdates(documents)
      if (output !== 'svelte') return
      shareWithSvelte(config, settings.extensions)
      checkRoutes(config, settings.extensions)
    },

    configureServer(devServer) {
      server = devServer
    },

    // Not `load`, which would pass by the dev server's check of which files it may read.
    transform: {
      order: 'pre',
      filter: {id: idPattern(settings.extensions)},
      async handler(_, id) {
        const {path, part} = parseId(id)
        let document: Document | undefined
        try {
          document = await documents.get(path)
          const code = document.write(part)
          return {code, map: {mappings: ''}, moduleType: 'js', moduleSideEffects: false}
        } catch (error) {
          throw error instanceof CompileError ? forVite(error) : error
        } finally {
          const files = documents.dependenciesOf(path).filter((file) => existsSync(file))
          if (this.environment.mode === 'dev') {
            hot.record(this.environment, id, document)
            // Some may lie outside the root, which is all that Vite watches.
            server?.watcher.add(files.filter((file) => !file.startsWith(`${server?.config.root}/`)))
          } else for (const file of files) this.addWatchFile(file)
        }
      }
    },

    watchChange(file, {event}) {
      if (event === 'delete') documents.forget(file)
      for (const path of documents.affectedBy(file)) {
        documents.outdate(path)
        for (const {moduleGraph} of Object.values(server?.environments ?? {})) {
          moduleGraph.onFileChange(path)
        }
      }
    },

    hotUpdate(update) {
      return hot.update(this.environment, update)
    }
  }

  return [plugin, scriptsPlugin()]
}

function configFor(output: Output): UserConfig {
  // Node cannot load its `.svelte` files.
  if (output === 'svelte') return {ssr: {noExternal: ['rdx-svelte']}}
  if (output === 'html') return {}
  // Vite's search for dependencies does not look into documents, and a late find reloads the page.
  return {optimizeDeps: {include: ['react', 'react/jsx-runtime', reactRuntimeName()]}}
}

/**
 * A new error each time, since Vite writes on it. The message has each place with its code frame,
 * and given `loc`, Vite would add another, cut from the wrong file if the fault is in an include.
 */
function forVite({message, name}: CompileError): Error {
  return Object.assign(new Error(message), {name, stack: ''})
}
