import {realpathSync, statSync} from 'node:fs'
import {dirname, extname, resolve} from 'node:path'
import type {PluginContext} from './astro.js'
import {segmentsWithin, toSpecifier} from './paths.js'

/** What a document may name. */
export interface Kind {
  noun: string
  extensions: string[]
}

export const image: Kind = {
  noun: 'image',
  extensions: ['.avif', '.gif', '.jpeg', '.jpg', '.png', '.svg', '.tiff', '.webp']
}

export const layout: Kind = {noun: 'layout', extensions: ['.astro']}

export interface Search {
  document: string
  root: string
  vite: PluginContext
}

/** `path` is where the file is, or should be. `fault` is why it cannot be used. */
export interface Found {
  path: string
  fault?: string
}

/**
 * Finds a file that a document names, from the document's folder or by an alias of the site.
 *
 * The build imports this file, and so runs it if it is code. Hence it has to be of its kind and in
 * the project, by its real path: a link's own name and place say nothing.
 */
export async function findProjectFile(name: string, kind: Kind, search: Search): Promise<Found> {
  const {document, root, vite} = search
  const beside = resolve(dirname(document), name)
  const refuse = (fault: string) => ({path: beside, fault})
  const fits = (path: string) => kind.extensions.includes(extname(path).toLowerCase())
  const wrongKind = `has the wrong type, expected a \`${kind.extensions.join('`, `')}\` file`
  const outside = 'is outside the project; move it into the project, and not in `node_modules`'

  if (!fits(name)) return refuse(wrongKind)

  let path = realFile(beside)
  if (!path && /^[@~#$\w][^:?\0]*$/.test(name)) {
    const aliased = await vite.resolve(name, document).catch(() => null)
    path = aliased ? realFile(aliased.id) : undefined
  }
  if (!path) {
    // The same words whether or not it exists, so that a document cannot probe the disk.
    if (!segmentsWithin(root, beside)) return refuse(outside)
    return refuse('does not exist; give its path from the folder of this document')
  }

  const segments = segmentsWithin(realpathSync(root), path)
  if (!segments || segments.includes('node_modules')) return refuse(outside)
  if (!fits(path)) return refuse(wrongKind)
  // To Vite, `run.js?.png` is a script with a query.
  if (/[?#]/.test(segments.join())) return refuse('has `?` or `#` in its path; rename it')
  return {path: toSpecifier(path)}
}

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined
  } catch {
    return undefined
  }
}
