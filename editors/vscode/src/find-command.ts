import {readFileSync} from 'node:fs'
import {join} from 'node:path'

/**
 * The script of the `rdx` that is installed in the first folder that has one. Its server has the
 * project's version, and shares its plugins with the project's config.
 */
export function findCommand(folders: string[]): string | undefined {
  return folders
    .flatMap((folder) =>
      ['rdx-cli', 'unified-rdx'].map((name) => join(folder, 'node_modules', name))
    )
    .map(commandOf)
    .find(Boolean)
}

function commandOf(installed: string): string | undefined {
  try {
    return join(
      installed,
      JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')).bin.rdx
    )
  } catch {
    return undefined
  }
}
