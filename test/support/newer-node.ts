import {symlinkSync} from 'node:fs'
import {join} from 'node:path'

/** Makes a site's programs run in Node 22 or later, which Astro 7 needs and the workspace does not. */
export function useNewerNode(site: {folder: string}): void {
  if (Number.parseInt(process.versions.node, 10) >= 22) return
  const path = process.env.NEWER_NODE_PATH
  if (!path) {
    throw new Error('Astro 7 needs Node 22 or later; use one, or name one in NEWER_NODE_PATH')
  }
  symlinkSync(path, join(site.folder, 'node_modules/.bin/node'))
}
