import {existsSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {relativePath} from 'rdx-core/adapter'
import type {Scope} from './scope.js'

/**
 * Makes the path of each page that is imported from the site's root, as `/snippets/a.mdx`, relative,
 * so that its include works whatever RDX's root is. A page that the site lacks cannot be included,
 * and stays a component for the site to provide.
 */
export function locatePages({bindings}: Scope, importer: string): void {
  const folder = dirname(resolve(importer))

  for (const [name, binding] of bindings) {
    if (binding.type !== 'page' || !binding.path.startsWith('/')) continue
    const roots = foldersFrom(folder).filter((root) =>
      existsSync(join(root, dirname(binding.path)))
    )
    const page = roots.map((root) => join(root, binding.path)).find((path) => existsSync(path))

    if (page) {
      const path = relativePath(folder, page)
      bindings.set(name, {type: 'page', path: path.startsWith('../') ? path : `./${path}`})
    } else if (roots.length > 0 && dirname(binding.path) !== '/') {
      bindings.set(name, {type: 'import', name: 'default', path: binding.path})
    }
  }
}

/** A folder and those above it, short of the top of the disk. */
function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [] : [folder, ...foldersFrom(dirname(folder))]
}
