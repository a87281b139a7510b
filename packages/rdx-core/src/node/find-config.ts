import {existsSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {fault} from './fault.js'

const names = ['ts', 'js', 'mjs', 'json'].map((extension) => `rdx.config.${extension}`)

/** The paths at which a folder can hold a config. */
export function configPaths(folder: string): string[] {
  return names.map((name) => join(folder, name))
}

/**
 * The config in a folder, or the nearest above it. A config is code, so the search ends at the top
 * of the repository.
 */
export function findConfig(folder: string, files: Set<string>): string | undefined {
  const [path, other] = configPaths(folder).filter((file) => existsSync(file))
  if (path && other) {
    const reason = `Unexpected second config \`${basename(other)}\` beside this one; keep one`
    files.add(path).add(other)
    throw fault(path, 'invalid-config', reason)
  }

  const parent = dirname(folder)
  const isTop = parent === folder || existsSync(join(folder, '.git'))
  return path || isTop ? path : findConfig(parent, files)
}
