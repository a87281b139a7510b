import type {Nodes} from 'mdast'
import {walk} from 'rdx-transform/internal'
import {isComponent} from 'remark-rdx/internal'
import type {Page} from '../page/page.js'
import {nodesAt, startOf} from './nodes.js'
import {reaches, readTag, type Tag} from './read-tag.js'
import {isSyntax} from './syntax.js'

/** How many tags back a half-typed one may start. Each is scanned, and a line may have thousands. */
const mostOpenings = 20

/** The tag that a cursor is in: after its `<`, and before its `>` if it has one. */
export function tagAt(page: Page, offset: number): Tag | undefined {
  const {text} = page
  const known = nodesAt(page, offset - 1).findLast(
    (node) => isComponent(node) || node.type === 'rdxError'
  )
  // The outermost first, for a string may hold what looks like a tag.
  const starts = [...(known ? [startOf(known)] : []), ...lastOpenings(text.value, offset)]

  const start = starts.find(
    (each) => text.value[each] === '<' && reaches(text, each, offset) && isSyntax(page, each)
  )
  return start === undefined ? undefined : readTag(text, start)
}

/** What may start a tag, on the last line before an offset that has any. */
function lastOpenings(text: string, offset: number): number[] {
  const openings: number[] = []
  for (let index = offset - 1; index >= 0 && openings.length < mostOpenings; index--) {
    const character = text[index]
    if (openings.length > 0 && (character === '\n' || character === '\r')) break
    if (character === '<' && (index === offset - 1 || /[A-Z/]/.test(text.charAt(index + 1))))
      openings.push(index)
  }
  return openings.reverse()
}

/** The name of the innermost component that is open where a tag starts, closed later or not. */
export function parentName(page: Page, {start}: Tag): string | undefined {
  const nodes = nodesAt(page, start)
  let parent: Nodes | undefined = nodes.findLast(
    (node) => isComponent(node) && startOf(node) < start
  )

  walk(parent ?? page.tree, (node) => {
    if (startOf(node) >= start) return false
    if (node.type === 'rdxError' && /^(?:unclosed|misnested)-tag$/.test(node.ruleId)) parent = node
    // What was left open in another block cannot be closed here.
    return nodes.includes(node)
  })
  return parent && readTag(page.text, startOf(parent))?.name.text
}
