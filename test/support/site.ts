import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {basename, join} from 'node:path'
import {root} from '../../scripts/workspace.js'
import {type Files, writeFiles} from './folder.js'

// Inside the workspace, as bundlers refuse links that lead out of it.
const scratch = join(root, '.sites')
const generated = [
  'node_modules',
  'build',
  'dist',
  'out',
  '.astro',
  '.next',
  '.svelte-kit',
  '.turbo'
]

/**
 * A site that a test may edit and build. Call `remove` when done.
 *
 * It has the packages installed in the workspace folder `packages`, the files of the workspace
 * folder `copy`, and `files` on top.
 */
export function createSite(options: {packages: string; copy?: string; files?: Files}) {
  mkdirSync(scratch, {recursive: true})
  const folder = mkdtempSync(join(scratch, 'site-'))

  cpSync(join(root, options.packages, 'package.json'), join(folder, 'package.json'))
  if (options.copy) {
    const filter = (path: string) => !generated.includes(basename(path))
    cpSync(join(root, options.copy), folder, {recursive: true, filter})
  }
  writeFiles(folder, options.files ?? {})
  linkPackages(join(root, options.packages, 'node_modules'), join(folder, 'node_modules'))

  return {
    folder,
    write: (files: Files) => writeFiles(folder, files),
    remove: () => rmSync(folder, {recursive: true, force: true, maxRetries: 3})
  }
}

/** One link for each package, so that the caches that hosts keep beside them are not shared. */
function linkPackages(from: string, to: string): void {
  mkdirSync(to)
  for (const name of readdirSync(from)) {
    if (name === '.bin') linkPrograms(join(from, name), join(to, name))
    else if (name.startsWith('@')) linkPackages(join(from, name), join(to, name))
    else if (!name.startsWith('.')) symlinkSync(realpathSync(join(from, name)), join(to, name))
  }
}

/** pnpm's scripts find their program from the path that they are called by, so no link will do. */
function linkPrograms(from: string, to: string): void {
  mkdirSync(to)
  for (const name of readdirSync(from)) {
    writeFileSync(join(to, name), `#!/bin/sh\nexec "${join(from, name)}" "$@"\n`, {mode: 0o755})
  }
}
