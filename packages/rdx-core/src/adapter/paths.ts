import {dirname, isAbsolute, relative, sep} from 'node:path'

/** A path as URLs, globs and bundlers write it, on any system. */
export function slashes(path: string): string {
  return path.replaceAll(sep, '/')
}

/** With slashes. */
export function relativePath(from: string, to: string): string {
  return slashes(relative(from, to))
}

/** The way from `folder` down to `path`, or `undefined` if `path` is not in it. */
export function segmentsWithin(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path)
  const segments = way.split(sep)
  return isAbsolute(way) || segments[0] === '..' ? undefined : segments
}

/** An absolute folder, and each one above it. */
export function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))]
}
