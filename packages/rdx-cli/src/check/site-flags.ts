import {statSync} from 'node:fs'
import {resolve} from 'node:path'
import {Site, staticFolders} from 'rdx-language-server/internal/links'
import {isInside} from 'rdx-transform/internal'
import {UsageError} from '../command.js'
import {attempt} from '../launch/attempt.js'

interface SiteFlags {
  root?: string | undefined
  public?: string | undefined
  base?: string | undefined
}

/**
 * The site that a call describes.
 *
 * @param args The paths that the command was given.
 */
export function readSiteFlags(args: string[], flags: SiteFlags): Site {
  for (const flag of ['root', 'public'] as const) {
    const path = flags[flag]
    if (path !== undefined && !isFolder(path)) {
      throw new UsageError(`Cannot find the folder \`${path}\`, which \`--${flag}\` names`)
    }
  }

  const named = args.filter(isFolder).map((path) => resolve(path))
  const served = flags.public ? [flags.public] : staticFolders
  return new Site((page) => {
    const roots = flags.root ? [flags.root] : [...named.filter((each) => isInside(each, page)), '.']
    return [...roots, ...served].map((path) => resolve(path))
  }, flags.base)
}

function isFolder(path: string): boolean {
  return attempt(() => statSync(path).isDirectory()) ?? false
}
