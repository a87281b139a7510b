import {pathToFileURL} from 'node:url'

/**
 * An esbuild plugin that runs a library at the first use of one of its exports, not at its import.
 * A default export has to be a function.
 */
export function deferLibraries(names) {
  return {
    name: 'defer-libraries',
    setup(bundler) {
      bundler.onResolve(
        {filter: new RegExp(`^(?:${names.join('|')})$`)},
        async ({path, kind, resolveDir, pluginData}) => {
          if (pluginData) return undefined
          const found = await bundler.resolve(path, {kind, resolveDir, pluginData: true})
          // With the library's extension, esbuild would take the stand-ins for its kind of module.
          return {path: `${found.path}?`, namespace: 'deferred'}
        }
      )
      bundler.onResolve({filter: /^getters$/, namespace: 'deferred'}, ({importer}) => ({
        path: importer,
        namespace: 'deferred-getters'
      }))

      bundler.onLoad({filter: /./, namespace: 'deferred'}, ({path}) => ({
        resolveDir: import.meta.dirname,
        contents: `export * from 'getters'
          const load = (library = require(${JSON.stringify(fileOf(path))})) => library.default ?? library
          export default new Proxy(load, {
            apply: (_, self, values) => load()(...values),
            get: (_, key) => load()[key]
          })`
      }))
      bundler.onLoad({filter: /./, namespace: 'deferred-getters'}, async ({path}) => {
        const getters = Object.keys(await import(pathToFileURL(fileOf(path)))).map(
          (name) =>
            `get '${name}'() {return (library ??= require(${JSON.stringify(fileOf(path))}))['${name}']}`
        )
        return {
          resolveDir: import.meta.dirname,
          contents: `let library; module.exports = {${getters}}`
        }
      })
    }
  }
}

function fileOf(standIn) {
  return standIn.slice(0, -1)
}
