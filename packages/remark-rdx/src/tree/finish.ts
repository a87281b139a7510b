import type {Parent, Root, RootContent} from 'mdast'
import {limitFault} from '../grammar/fault.js'
import {setHastData} from '../hast-data.js'
import {pairBlocks} from './blocks.js'
import type {Context} from './context.js'
import {isParent} from './draft.js'
import {checkFrontmatter} from './frontmatter.js'
import {rangeOf} from './source.js'

/** Nodes that count as a level of nesting. */
const levels = new Set([
  'blockquote',
  'defList',
  'delete',
  'emphasis',
  'footnoteDefinition',
  'list',
  'rdxFlowComponent',
  'rdxTextComponent',
  'strong'
])

/** Turns the tokenizer's tree, where tags stand one by one, into the finished one. */
export function finishTree(context: Context, tree: Root): void {
  checkFrontmatter(context, tree)
  pairBlocks(context, tree)
  finishChildren(context, tree, 0)
  attachFindings(context, tree)
}

export function attachFindings({findings}: Context, tree: Root): void {
  const rdxFindings = findings.list()
  if (rdxFindings.length > 0) tree.data = {...tree.data, rdxFindings}
}

function finishChildren(context: Context, parent: Parent, depth: number): void {
  const {limits} = context.settings
  const {children} = parent

  for (let index = 0; index < children.length; index++) {
    let node = children[index] as RootContent
    if (node.type === 'text') continue
    const level = levels.has(node.type) ? depth + 1 : depth
    if (level > limits.depth) {
      node = children[index] = context.error(limitFault(limits, 'depth'), rangeOf(node))
    }
    setHastData(node, parent)
    if (isParent(node)) finishChildren(context, node, level)
  }
}
