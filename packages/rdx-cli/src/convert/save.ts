import {chmod, lstat, stat} from 'node:fs/promises'
import {resolve} from 'node:path'
import {VFileMessage} from 'vfile-message'
import {isSameFile} from '../output/same-file.js'
import {writeFile} from '../output/write-file.js'

/** Gives the function that writes a run's pages, and throws where that would lose a file. */
export function createSaver(force: boolean) {
  const sources = new Map<string, string>()

  return async function save(text: string, source: string, target: string): Promise<void> {
    const earlier = sources.get(resolve(target))
    const exists = await lstat(target).then(Boolean, () => false)

    if (earlier) refuse(`\`${earlier}\` has become \`${target}\` already; rename one of the two`)
    if (await isSameFile(source, target)) {
      refuse('the page would overwrite its own source; choose another `--output`')
    }
    if (exists && !force) refuse(`\`${target}\` exists; pass \`--force\` to overwrite it`)

    await writeFile(target, text)
    sources.set(resolve(target), source)
    // A new page is as private as the old one, and its owner can edit it.
    const old = exists || source === '-' ? undefined : await stat(source)
    if (old?.isFile()) await chmod(target, (old.mode & 0o777) | 0o200)
  }
}

function refuse(reason: string): never {
  throw new VFileMessage(`Not written: ${reason}`, {ruleId: 'file-exists', source: 'rdx-cli'})
}
