import {existsSync, type Stats} from 'node:fs'
import {stat} from 'node:fs/promises'
import {extname, resolve} from 'node:path'
import {toMessage} from 'rdx-core/adapter'
import {UsageError} from './command.js'
import {parseGlob} from './glob.js'
import type {Reporter} from './output/reporter.js'
import {walk} from './walk.js'

/**
 * The files that arguments stand for, each once and in order. An argument that gives none is
 * reported, for it is most likely a typo, and a check of nothing would pass.
 */
export async function findDocuments(
  args: string[],
  reporter: Reporter,
  extensions = ['.rdx', '.md']
): Promise<string[]> {
  const inputs = await Promise.all(
    args.map(async (path) => ({path, stats: await stat(path).catch(() => undefined)}))
  )
  const exclusions = inputs.filter(({path, stats}) => !stats && /^![^(]/.test(path))
  const excluded = exclusions.map(({path}) => parseGlob(path.slice(1)))
  const wanted = inputs.filter((input) => !exclusions.includes(input))
  if (wanted.length === 0) wanted.push({path: '.', stats: await stat('.')})

  const found = new Map<string, string>()
  for (const {path, stats} of wanted) {
    const files = await expand(path, stats, reporter, extensions)
    if (files.length === 0) {
      const reason = stats
        ? `No ${extensions.join(' or ')} file in this folder, other than ignored ones`
        : 'No such file, and as a glob it matches no document'
      await reporter.wrongCall(toMessage(reason, path))
    }
    for (const file of files) {
      const key = resolve(file)
      if (!found.has(key) && !excluded.some(({matches}) => matches(file))) found.set(key, file)
    }
  }
  if (found.size === 0 && reporter.exitCode === 0) {
    throw new UsageError('Nothing to read: the paths that start with `!` leave out every file')
  }
  return [...found.values()]
}

async function expand(
  path: string,
  stats: Stats | undefined,
  reporter: Reporter,
  extensions: string[]
): Promise<string[]> {
  const isDocument = (file: string) => extensions.includes(extname(file).toLowerCase())
  if (stats?.isDirectory()) return (await walk(path, reporter)).filter(isDocument)
  if (stats) return [path]

  const {base, isGlob, namesExtension, depth, matches} = parseGlob(path)
  // Whoever reads a missing file says so.
  if (!isGlob) return [path]
  if (!existsSync(base)) return []

  // `docs/*` means the documents there, not the images; `docs/*.mdx` means what it says.
  const files = await walk(base, reporter, depth)
  return files.filter((file) => matches(file) && (namesExtension || isDocument(file)))
}
