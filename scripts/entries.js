import {join} from 'node:path'
import {projects, readManifest} from './workspace.js'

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

function publicExports() {
  return projects('packages').flatMap((folder) => {
    const manifest = readManifest(folder)
    return Object.entries(manifest.exports)
      .filter(([subpath]) => !/^\.\/(?:adapter|internal|package\.json|view)(?:\/|$)/.test(subpath))
      .map(([subpath, target]) => {
        const specifier = manifest.name + subpath.slice(1)
        return {specifier, name: specifier.replaceAll('/', '-'), folder, target}
      })
  })
}
