import {join} from 'node:path'
import {projects, readManifest} from './workspace.js'

/**
 * Modules that are not public, yet stay files in the root's bundle, since a host is given their
 * paths or reads their directives. By the name in the root's dist/, the package and its module.
 */
export const standaloneModules = {
  'astro-rdx-runtime': ['astro-rdx', 'astro-rdx-runtime'],
  'next-rdx-loader': ['next-rdx', 'next-rdx-loader'],
  'next-rdx-mermaid': ['next-rdx', 'next-rdx-mermaid'],
  'next-rdx-runtime': ['next-rdx', 'next-rdx-runtime'],
  'rdx-react-client': ['rdx-react', 'client'],
  'vite-plugin-rdx-react-runtime': ['vite-plugin-rdx', 'vite-plugin-rdx-react-runtime'],
  'vite-plugin-rdx-svelte-runtime': ['vite-plugin-rdx', 'vite-plugin-rdx-svelte-runtime']
}

/**
 * The public modules of all packages, each a subpath of the root package.
 *
 * `name` is the entry's file in dist/. The folder is flat, so that `../package.json` is the
 * manifest in a bundle as it is in a package.
 */
export function publicEntries() {
  return publicExports()
    .filter(({target}) => typeof target !== 'string')
    .map(({folder, target, ...names}) => ({
      ...names,
      code: join(folder, target.default),
      types: join(folder, target.types),
      server: target['react-server'] && join(folder, target['react-server'])
    }))
}

/**
 * The exports that are a plain path, such as `"./schema.json": "./schema.json"`. They are copied
 * to dist/ as they are, and their `name` has its extension.
 */
export function publicAssets() {
  return publicExports()
    .filter(({target}) => typeof target === 'string')
    .map(({folder, target, ...names}) => ({...names, file: join(folder, target)}))
}

/** The subpaths that only these packages, and the code that they generate, may import. */
const internal = /^\.\/(?:adapter|internal|view)(?:\/|$)/

function publicExports() {
  return projects('packages').flatMap((folder) => {
    const manifest = readManifest(folder)
    return Object.entries(manifest.exports)
      .filter(([subpath]) => !internal.test(subpath))
      .map(([subpath, target]) => {
        const specifier = manifest.name + subpath.slice(1)
        return {specifier, name: specifier.replaceAll('/', '-'), folder, target}
      })
  })
}
