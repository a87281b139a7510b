// What one short tag repeats of the page is limited, or the output would grow as the square of the
// input: and faster still, where a heading refers to a heading.

import type {Node} from 'mdast'
import type {RdxComponent} from 'remark-rdx'
import {quote} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {fail, warn} from './report.js'

const longestName = 200
const mostLists = 10

/** A heading, a title or a term, as the link at `at` repeats it. */
export function repeatedName(name: string, file: VFile, at: Node): string {
  if (name.length <= longestName) return name
  const reason = `A link repeats at most ${longestName} characters of ${quote(name)}, so the rest is cut; shorten it`
  warn(file, {ruleId: 'limit-exceeded', reason}, at)
  return `${name.slice(0, longestName).replace(/[\ud800-\udbff]$/, '')}…`
}

/** Of the components that each get a copy of one list, those that are to be filled. */
export function listsToFill(components: RdxComponent[], file: VFile): RdxComponent[] {
  const lists = components.filter(({type}) => type === 'rdxFlowComponent')
  const extra = lists[mostLists]
  if (extra) {
    const reason = `A page may have at most ${mostLists} of \`<${extra.name} />\`, so this one and those after it stay empty; remove them`
    fail(file, {ruleId: 'limit-exceeded', reason}, extra)
  }
  return lists.slice(0, mostLists)
}
