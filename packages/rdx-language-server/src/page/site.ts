import {dirname, resolve} from 'node:path'
import {foldersUp} from 'rdx-core/adapter'
import {isInside} from 'rdx-transform/internal'
import {Site, staticFolders} from '../links/site.js'
import type {LinkSettings} from '../settings.js'
import type {Project} from './project.js'

/**
 * A project's files as they are now. With no `root`, `/` may be any folder that holds the page, as
 * `rdx check` may be given any.
 */
export function siteOf({folder}: Project, links: LinkSettings | undefined): Site {
  const served = links?.public ? [links.public] : staticFolders
  return new Site((page) => {
    const holders = foldersUp(dirname(page)).filter(
      (each) => each !== folder && isInside(folder, each)
    )
    const roots = links?.root ? [links.root] : [...holders.reverse(), '.']
    return [...roots, ...served].map((path) => resolve(folder, path))
  }, links?.base)
}
