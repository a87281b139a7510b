import type {Nodes} from 'mdast'
import {frontmatterToMarkdown} from 'mdast-util-frontmatter'
import type {ConstructName, Handle, Join, Options, Unsafe} from 'mdast-util-to-markdown'
import {citationText} from './grammar/citation.js'
import {flowComponent, textComponent} from './handlers/component.js'
import {defList, defListDescription, defListTerm} from './handlers/definition-list.js'
import {inlineMath, math} from './handlers/math.js'
import {html, inlineCode, text} from './handlers/phrasing.js'
import type {RdxCitation, RdxCrossRef, RdxError, RdxVariable} from './nodes.js'

/** The mdast-util-to-markdown extension for RDX. It does not hold GFM: put that before it. */
export function rdxToMarkdown(): Options {
  return {
    extensions: [{handlers: frontmatterToMarkdown(['yaml', 'toml']).handlers}],
    handlers: {
      rdxFlowComponent: flowComponent,
      rdxTextComponent: startingWith('<', textComponent),
      rdxVariable: (node: RdxVariable) => `{$${node.path}}`,
      rdxCrossRef: (node: RdxCrossRef) => `{@${node.target}}`,
      rdxCitation: (node: RdxCitation) => citationText(node.keys),
      rdxError: (node: RdxError) => node.value,
      defList,
      defListTerm,
      defListDescription,
      math,
      text,
      html: startingWith('<', html),
      inlineMath: startingWith('$', inlineMath),
      inlineCode: startingWith('`', inlineCode)
    },
    join: [join],
    unsafe
  }
}

/** Tells the node before this one what follows it, without writing this one twice. */
function startingWith(character: string, handle: Handle): Handle {
  return Object.assign(handle.bind(undefined), {peek: () => character})
}

/** What is in a destination or a title is no syntax. */
const inText: Pick<Unsafe, 'inConstruct' | 'notInConstruct'> = {
  inConstruct: 'phrasing',
  notInConstruct: [
    'autolink',
    'destinationLiteral',
    'destinationRaw',
    'reference',
    'titleQuote',
    'titleApostrophe'
  ] satisfies ConstructName[]
}

const unsafe: Unsafe[] = [
  {character: '$', ...inText},
  {character: '{', after: '[$@]', ...inText},
  {character: '{', before: '`', after: '[a-zA-Z]', ...inText},
  // These would make a citation a link's definition, and a line a description.
  {character: ':', before: '\\]', ...inText},
  {character: ':', atBreak: true, after: '[ \\t]'}
]

const inHtml = new Set(['html', 'rdxVariable', 'rdxTextComponent', 'rdxFlowComponent', 'rdxError'])

/** Gives the number of blank lines between two blocks, where -1 keeps them on one line. */
const join: Join = (left: Nodes, right: Nodes) => {
  if (right.type === 'defListDescription') return 0
  if (right.type === 'defListTerm') return 1
  if (!inHtml.has(left.type) || !inHtml.has(right.type)) return
  if (left.type === 'rdxFlowComponent' && right.type === left.type) return

  // The pieces of one HTML block.
  const [end, start] = [left.position?.end.offset, right.position?.start.offset]
  if (end !== undefined && start !== undefined) return end === start ? -1 : undefined
  const isInline = ({type}: Nodes) => type === 'rdxVariable' || type === 'rdxTextComponent'
  return isInline(left) || isInline(right) ? -1 : undefined
}
