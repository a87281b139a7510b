import type {Root as MdastRoot} from 'mdast'
import {fromMdast, type Root} from 'rdx-ast'
import rdxParser from 'rdx-parser'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'

const parser = unified().use(remarkRdx).use(rdxParser)

/** The RDX AST of a document. It never throws: a fault in the text is an `error` node. */
export function parse(source: string): Root {
  return fromMdast(parser.parse(source) as MdastRoot, source)
}
