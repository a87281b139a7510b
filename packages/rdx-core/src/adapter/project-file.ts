import {realpathSync, statSync} from 'node:fs'
import {dirname, extname, resolve} from 'node:path'
import type {Point, Position} from 'unist'
import {CompileError} from './compile-error.js'
import type {Compiled} from './compiler.js'
import {segmentsWithin} from './paths.js'

/** What a document may name. */
export interface Kind {
  noun: string
  ruleId: string
  extensions: string[]
}

/** A file that a document names, for its module to import. */
export interface Wanted {
  name: string
  kind: Kind
  place: Point | Position | undefined
}

export interface Search {
  /** The project's folder. */
  root: string
  /** Where a name that may be an alias of the site leads. */
  resolveAlias?: ((name: string) => Promise<string | undefined>) | undefined
}

/**
 * The real path of each file.
 *
 * @throws A `CompileError` that lists each one that cannot be used.
 */
export async function findProjectFiles(
  {file, dependencies}: Compiled,
  wanted: readonly Wanted[],
  search: Search
): Promise<string[]> {
  const paths: string[] = []
  const errors = []
  // A bundler watches only the files that are imported.
  const watched = [...dependencies]

  for (const {name, kind, place} of wanted) {
    const {path, fault} = await findProjectFile(name, kind, file.path, search)
    paths.push(path)
    if (!fault) continue
    const message = file.message(`The ${kind.noun} \`${name}\` ${fault}`, {
      place,
      ruleId: kind.ruleId,
      source: 'rdx-core'
    })
    errors.push(Object.assign(message, {fatal: true}))
    watched.push(path)
  }

  if (errors.length > 0) throw new CompileError(errors, file, watched)
  return paths
}

/** `path` is where the file is, or should be. `fault` is why it cannot be used. */
interface Found {
  path: string
  fault?: string
}

/**
 * Finds a file that a document names, from the document's folder or by an alias of the site.
 *
 * The build imports this file, and so runs it if it is code. Hence it has to be of its kind and in
 * the project, by its real path: a link's own name and place say nothing.
 */
async function findProjectFile(
  name: string,
  kind: Kind,
  document: string,
  {root, resolveAlias}: Search
): Promise<Found> {
  const beside = resolve(dirname(document), name)
  const refuse = (fault: string) => ({path: beside, fault})
  const fits = (path: string) => kind.extensions.includes(extname(path).toLowerCase())
  const wrongKind = `has the wrong type, expected a \`${kind.extensions.join('`, `')}\` file`
  const outside = 'is outside the project; move it into the project, and not in `node_modules`'

  if (!fits(name)) return refuse(wrongKind)

  let path = realFile(beside)
  if (!path && /^[@~#$\w][^:?\0]*$/.test(name)) {
    const aliased = await resolveAlias?.(name).catch(() => undefined)
    path = aliased && realFile(aliased)
  }
  if (!path) {
    // The same words whether or not it exists, so that a document cannot probe the disk.
    if (!segmentsWithin(root, beside)) return refuse(outside)
    return refuse('does not exist; give its path from the folder of this document')
  }

  const segments = segmentsWithin(realpathSync(root), path)
  if (!segments || segments.includes('node_modules')) return refuse(outside)
  if (!fits(path)) return refuse(wrongKind)
  // To a bundler, `run.js?.png` is a script with a query, and to webpack `run.js!a.png` is a loader.
  if (/[?#!]/.test(segments.join())) return refuse('has `?`, `#` or `!` in its path; rename it')
  return {path}
}

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined
  } catch {
    return undefined
  }
}
