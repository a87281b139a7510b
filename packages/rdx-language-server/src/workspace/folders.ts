import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {findConfig, foldersUp, toMessage} from 'rdx-core/adapter'

/**
 * Where one would run `rdx check` for the pages of a folder: beside their config, or else at the top
 * of their repository or of the workspace, whichever is nearer.
 */
export function projectFolder(folder: string, workspaces: string[]): string {
  const isTop = (each: string) => workspaces.includes(each) || existsSync(join(each, '.git'))
  const config = nearestConfig(folder)
  return config ? dirname(config) : (foldersUp(folder).find(isTop) ?? folder)
}

function nearestConfig(folder: string): string | undefined {
  try {
    return findConfig(folder, new Set())
  } catch (error) {
    // There are two in one folder, which loading them reports.
    return toMessage(error, folder).file
  }
}
