// The source is coloured from the tree of RDX's own parser, so the colours show what it sees.

import {type Range, StateField, type Text} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView} from '@codemirror/view'
import type {Nodes, Root} from 'mdast'
import rdxParser from 'rdx-parser'
import remarkRdx, {type RdxComponent} from 'remark-rdx'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {type Span, spanOf} from '../span.js'

const parser = unified().use(remarkRdx).use(rdxParser).freeze()

/** Each key press parses all of the text, so a longer one stays plain. */
const maxLength = 100_000

/** The nodes that have one colour. Each is a class `tok-…` in styles/tokens.css. */
const tokens: Partial<Record<Nodes['type'], string>> = {
  code: 'code',
  emphasis: 'emphasis',
  footnoteReference: 'link',
  heading: 'heading',
  image: 'link',
  inlineCode: 'code',
  inlineMath: 'math',
  link: 'link',
  linkReference: 'link',
  math: 'math',
  rdxCitation: 'link',
  rdxCrossRef: 'link',
  rdxVariable: 'variable',
  strong: 'strong',
  thematicBreak: 'meta',
  yaml: 'meta'
}

export const rdxColours = StateField.define<DecorationSet>({
  create: ({doc}) => colour(doc),
  update: (colours, {docChanged, newDoc}) => (docChanged ? colour(newDoc) : colours),
  provide: (field) => EditorView.decorations.from(field)
})

type Paint = (token: string, span: Span) => void

function colour(doc: Text): DecorationSet {
  if (doc.length > maxLength) return Decoration.none

  const source = doc.toString()
  const ranges: Array<Range<Decoration>> = []
  const paint: Paint = (token, {from, to}) => {
    if (from < to) ranges.push(Decoration.mark({class: `tok-${token}`}).range(from, to))
  }

  visit(parser.parse(source) as Root, (node) => {
    const token = tokens[node.type]
    if (token) paint(token, spanOf(node.position, source))
    else if (node.type === 'rdxFlowComponent' || node.type === 'rdxTextComponent') {
      paintComponent(node, source, paint)
    }
  })
  return Decoration.set(ranges, true)
}

/** The tree places a component and its attributes. The rest of its tags lies between those. */
function paintComponent(node: RdxComponent, source: string, paint: Paint): void {
  const {from, to} = spanOf(node.position, source)
  let end = from + `<${node.name}`.length
  paint('tag', {from, to: end})

  for (const {name, variable, position} of node.attributes) {
    const span = spanOf(position, source)
    const nameEnd = span.from + name.length
    paint('propertyName', {from: span.from, to: nameEnd})
    paint(variable ? 'variable' : 'string', {from: nameEnd + 1, to: span.to})
    end = span.to
  }

  const rest = source.slice(end, to)
  paint('tag', {from: end, to: end + rest.indexOf('>') + 1})
  const closer = rest.lastIndexOf(`</${node.name}`)
  if (closer !== -1) paint('tag', {from: end + closer, to})
}
