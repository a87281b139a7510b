import {existsSync, readFileSync, realpathSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {foldersUp} from 'rdx-core/adapter'
import {attempt} from './launch/attempt.js'

export interface Package {
  /** With links resolved. */
  folder: string
  name: string
  version?: string
  dependencies?: object
  optionalDependencies?: object
  peerDependencies?: object
}

/** The packages that hold some modules, and all that those depend on, in a fixed order. */
export function findPackages(modules: string[]): Package[] {
  const found = new Map<string, Package>()
  const add = (known: Package | undefined) => known && found.set(known.folder, known)

  for (const path of modules.toSorted()) {
    // A folder's package.json may hold just a `type`. A module in no package stands for its folder.
    const folders = foldersUp(dirname(path))
    add(folders.map(readPackage).find(Boolean) ?? {folder: dirname(path), name: ''})
  }
  // The loop also gets what it adds.
  for (const {folder, dependencies, optionalDependencies, peerDependencies} of found.values()) {
    for (const name of Object.keys({
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies
    })) {
      add(findPackage(name, folder))
    }
  }
  return [...found.values()]
}

/** The package that an import in a folder would get. */
export function findPackage(name: string, from: string): Package | undefined {
  const folder = foldersUp(from)
    .map((each) => join(each, 'node_modules', name))
    .find((each) => existsSync(each))
  return folder ? readPackage(folder) : undefined
}

function readPackage(folder: string): Package | undefined {
  const manifest = attempt(() => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')))
  return manifest?.name ? {...manifest, folder: realpathSync(folder)} : undefined
}
