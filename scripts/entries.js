import {join} from 'node:path'
import {projects, readManifest} from './workspace.js'

/**
 * The public entries of all packages, each a subpath of the root package.
 *
 * `name` is the entry's file in dist/. The folder is flat, so that `../package.json` is the
 * manifest in a bundle as it is in a package.
 */
export function publicEntries() {
  return projects('packages').flatMap((folder) => {
    const manifest = readManifest(folder)
    return Object.entries(manifest.exports)
      .filter(([subpath]) => !['./adapter', './internal', './package.json'].includes(subpath))
      .map(([subpath, target]) => {
        const specifier = manifest.name + subpath.slice(1)
        return {
          specifier,
          name: specifier.replaceAll('/', '-'),
          code: join(folder, target.default),
          types: join(folder, target.types)
        }
      })
  })
}
