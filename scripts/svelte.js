import {readFileSync} from 'node:fs'
import {extname, relative, sep} from 'node:path'
import {root} from './workspace.js'

// The compiler erases an `import type`, so that one may lead nowhere.
const imports = /^(\s*import (?!type )[^']*')([^']+)'/gm

/**
 * A bundler plugin that ships each Svelte component as source, since an app has to compile it with
 * its own Svelte. What a component imports becomes a file beside it.
 */
export function svelteComponents() {
  const shipped = new Set()

  async function ship(bundler, source, importer) {
    const {id, external} = await bundler.resolve(source, importer)
    if (external) return id

    const fileName = nameOf(id, source)
    if (shipped.has(fileName)) return `./${fileName}`
    shipped.add(fileName)

    bundler.emitFile(
      extname(id) === '.svelte'
        ? {type: 'asset', fileName, source: await rewrite(bundler, id)}
        : {type: 'chunk', fileName, id, preserveSignature: 'strict'}
    )
    return `./${fileName}`
  }

  async function rewrite(bundler, path) {
    const text = readFileSync(path, 'utf8')
    const targets = new Map()
    for (const [, , source] of text.matchAll(imports)) {
      targets.set(source, await ship(bundler, source, path))
    }
    return text.replace(imports, (_, start, source) => `${start}${targets.get(source)}'`)
  }

  return {
    name: 'svelte-components',
    async resolveId(source, importer) {
      if (extname(source) !== '.svelte') return
      return {id: await ship(this, source, importer), external: true, moduleSideEffects: false}
    }
  }
}

/** `packages/rdx-svelte/dist/view/Svg.svelte` is `rdx-svelte.view.Svg.svelte`: dist/ is flat. */
function nameOf(path, source) {
  const [parent, ...parts] = relative(root, path).split(sep)
  if (parent !== 'packages') return `library.${source.replaceAll('/', '.')}.js`
  return parts.filter((part) => part !== 'dist').join('.')
}
