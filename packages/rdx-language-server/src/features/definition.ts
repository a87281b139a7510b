import {existsSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import type {Nodes} from 'mdast'
import {findFragments, isInclude, stringProp} from 'rdx-transform/internal'
import type {RdxComponent} from 'remark-rdx'
import {type Location, Range} from 'vscode-languageserver'
import {mentionAt} from '../cursor/mention.js'
import {nodesAt} from '../cursor/nodes.js'
import {isSource, type Kind} from '../links/files.js'
import {includedPath} from '../page/includes.js'
import {labelsOf, locateLabel} from '../page/labels.js'
import type {Page} from '../page/page.js'
import type {Context} from './context.js'
import {follow} from './follow.js'

/** Where the cross-reference, the include or the link at a cursor leads. */
export async function findDefinition(
  page: Page,
  offset: number,
  context: Context
): Promise<Location | undefined> {
  const mention = mentionAt(page, offset)
  if (mention?.kind === 'label') {
    const label = (await labelsOf(page)).get(mention.text)
    return label && locateLabel(page, label)
  }

  const node = nodesAt(page, offset).at(-1) ?? page.tree
  if (isInclude(node)) return toIncluded(page, node, context)
  const link = await linkAt(page, node, offset)
  return link && toLinked(page, link.url, link.kind, context)
}

async function toIncluded(page: Page, node: RdxComponent, {workspace}: Context) {
  const path = includedPath(page, node)
  if (!path || !existsSync(path)) return undefined

  const id = node.name === 'Partial' && stringProp(node, 'fragment')
  const other = id && isSource(path) ? await workspace.read(path, page.project) : undefined
  const [first] = (id && other && findFragments(other.tree).get(id)?.()) || []
  return other && first
    ? {uri: other.uri, range: other.text.rangeOf(first.position?.start)}
    : topOf(path)
}

/** As it was rendered, so with its variables filled in, and in HTML and props too. */
async function linkAt(page: Page, node: Nodes, offset: number) {
  if (node.type === 'definition') return {kind: 'link' as const, url: node.url}
  const {references = []} = (await page.outcome).addresses ?? {}
  return references.findLast(
    ({place: {start, end}}) => (start.offset ?? 0) <= offset && offset < (end.offset ?? 0)
  )
}

async function toLinked(page: Page, url: string, kind: Kind, context: Context) {
  const {path, id} = follow(page, url, kind, context) ?? {}
  if (!path) return undefined

  const other = id && isSource(path) ? await context.workspace.read(path, page.project) : undefined
  const label = other && [...(await labelsOf(other)).values()].find((each) => each.id === id)
  return label ? locateLabel(other, label) : topOf(path)
}

function topOf(path: string): Location {
  return {uri: pathToFileURL(path).href, range: Range.create(0, 0, 0, 0)}
}
