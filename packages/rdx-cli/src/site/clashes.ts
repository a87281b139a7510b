import {relative} from 'node:path'
import {isInside} from 'rdx-transform/internal'
import type {VFileMessage} from 'vfile-message'
import type {Output} from './build.js'
import {siteMessage} from './message.js'

/**
 * An error for each file whose route is taken, by a file or by a folder. Letter case does not tell
 * routes apart, as it does not on the disks of macOS and Windows.
 */
export function findClashes(entries: Array<[string, Output]>, folder: string): VFileMessage[] {
  const owners = new Map<string, {output: Output; isFolder: boolean}>()
  const nameOf = ({source}: Output) =>
    source && isInside(folder, source) ? relative('.', source) : undefined

  return entries.flatMap(([route, output]) => {
    const segments = route.split('/')
    for (const index of segments.keys()) {
      const path = segments.slice(0, index + 1).join('/')
      const key = path.normalize().toLowerCase()
      const isFolder = index < segments.length - 1
      const owner = owners.get(key)
      if (!owner) owners.set(key, {output, isFolder})
      else if (!(isFolder && owner.isFolder)) {
        const other = nameOf(owner.output)
        const reason = other
          ? `Both this file and \`${other}\` would be written to \`${path}\`; rename one`
          : `The site needs \`${path}\` for a file of its own; rename this one`
        return [siteMessage(nameOf(output) ?? route, 'duplicate-output', reason, true)]
      }
    }
    return []
  })
}
