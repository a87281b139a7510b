import {resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Nodes} from 'mdast'
import {findTargets, nameHeadings, traceBack} from 'rdx-transform/internal'
import {createVariableReader} from 'rehype-rdx/internal'
import {VFile} from 'vfile'
import type {Location} from 'vscode-languageserver'
import type {Page} from './page.js'
import {Text} from './text.js'

export interface Label {
  /** What a link names it by. It may have a prefix that the label has not. */
  id: string
  node: Nodes
}

/** What a cross-reference on a page can name, in its includes too. */
export async function labelsOf(page: Page): Promise<Map<string, Label>> {
  const {tree, file} = await page.outcome
  if (!tree) return new Map()

  // Without heading ids, only a reference to a heading would have named them.
  nameHeadings(tree, createVariableReader(page.project.config.variables, file))
  // What has no place, such as an entry of the bibliography, was made after references were resolved.
  return new Map([...findTargets(tree, new VFile())].filter(([, {node}]) => node.position))
}

/** Where a label's node starts: in the page, or in a file that it includes. */
export async function locateLabel(page: Page, {node}: Label): Promise<Location | undefined> {
  if (!node.position) return undefined
  const {file} = await page.outcome
  const {start} = node.position
  const origin = traceBack(file.data.rdxIncludes ?? [], start)
  if (!origin) return {uri: page.uri, range: page.text.rangeOf(start)}

  const uri = pathToFileURL(resolve(page.project.folder, origin.path)).href
  return {uri, range: new Text(origin.text).rangeOf(origin.place)}
}
