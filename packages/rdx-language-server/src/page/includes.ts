import type {Nodes} from 'mdast'
import {isInclude, locate, stringProp} from 'rdx-transform/internal'
import type {Page} from './page.js'

/** The absolute path that an `<Include>` or a `<Partial>` names. Nothing for any other node. */
export function includedPath({path, project}: Page, node: Nodes): string | undefined {
  const src = isInclude(node) && stringProp(node, 'src')
  return src ? locate(src, project.config.root ?? project.folder, path, project.folder) : undefined
}
