import {type Dirent, existsSync} from 'node:fs'
import {readdir, readFile, stat} from 'node:fs/promises'
import {join, relative, resolve} from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {foldersUp, slashes} from 'rdx-core/adapter'
import type {Reporter} from './output/reporter.js'
import {systemError} from './output/system-error.js'

/** One ignore file. In a list of them, the deepest comes first, for it has the last word. */
interface Rules {
  folder: string
  patterns: Ignore
}

const skipped = new Set(['.git', 'node_modules'])

/** The files under a folder that git does not ignore, in order. An unreadable folder is reported. */
export async function walk(
  start: string,
  reporter: Pick<Reporter, 'wrongCall'>,
  depth = Infinity
): Promise<string[]> {
  const files: string[] = []

  async function enter(folder: string, inherited: Rules[], level: number): Promise<void> {
    if (level > depth) return
    let entries: Dirent[]
    try {
      entries = await readdir(folder, {withFileTypes: true})
    } catch (error) {
      return reporter.wrongCall(systemError('read the folder', folder, error))
    }

    // Rules that ignore this folder have been overruled, by a `!` or by the user who named it.
    const rules = [
      ...(await rulesIn(folder)),
      ...inherited.filter((outer) => !isIgnored([outer], folder, true))
    ]
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name)
      if (skipped.has(entry.name) || isIgnored(rules, path, entry.isDirectory())) continue
      if (entry.isDirectory()) await enter(path, rules, level + 1)
      // As in git, a link to a folder is not followed, so there are no loops.
      else if (entry.isFile() || (await stat(path).catch(() => undefined))?.isFile())
        files.push(path)
    }
  }

  await enter(start, await rulesAbove(resolve(start)), 1)
  return files
}

/** The rules from the folders above, up to the top of the repository, or else the working folder. */
async function rulesAbove(start: string): Promise<Rules[]> {
  const folders = foldersUp(start)
  const repository = folders.findIndex((folder) => existsSync(join(folder, '.git')))
  const top = repository === -1 ? folders.indexOf(process.cwd()) : repository
  return (await Promise.all(folders.slice(1, top + 1).map(rulesIn))).flat()
}

async function rulesIn(folder: string): Promise<Rules[]> {
  const texts = await Promise.all(
    ['.git/info/exclude', '.gitignore'].map((name) =>
      readFile(join(folder, name), 'utf8').catch(() => '')
    )
  )
  if (!texts.some(Boolean)) return []
  // Otherwise a file named `...` throws.
  const patterns = ignore({ignorecase: false, allowRelativePaths: true})
  for (const text of texts) patterns.add(text)
  return [{folder, patterns}]
}

function isIgnored(rules: Rules[], path: string, isFolder: boolean): boolean {
  for (const {folder, patterns} of rules) {
    const inside = slashes(relative(folder, path))
    const {ignored, unignored} = patterns.test(isFolder ? `${inside}/` : inside)
    if (ignored || unignored) return ignored
  }
  return false
}
