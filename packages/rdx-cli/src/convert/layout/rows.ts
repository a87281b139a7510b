import type {Nodes} from 'mdast'
import {htmlRawNames} from 'micromark-util-html-tag-name'
import {type Span, spanOf} from '../draft.js'
import {identify} from '../identify.js'
import {shownAs} from '../rewrites/expression.js'
import {type Element, type State, tagsOf} from '../state.js'

/** A tag, an expression or a block of Markdown. `raw` is a whole `pre`, `script` and so on. */
export interface Piece extends Span {
  kind: 'component' | 'html' | 'raw' | 'comment' | 'text' | 'markdown' | 'nothing'
  node: Nodes
  /** The element that it is right inside. */
  parent: Element | undefined
  inComponent: boolean
}

/** The pieces that share a line. */
export type Row = [Piece, ...Piece[]]

/**
 * The children of a container as Markdown will see them, where a tag is a line like any other. A
 * line of tags and expressions is cut up if RDX could not read it as one.
 */
export function findRows(state: State, children: Nodes[], inComponent: boolean): Row[] {
  const rows: Row[] = []
  let lastLine = -1

  for (const piece of findPieces(state, children, undefined, inComponent)) {
    if (state.lines.at(piece.start) === lastLine) rows.at(-1)?.push(piece)
    else rows.push([piece])
    lastLine = state.lines.at(piece.end - 1)
  }
  return rows.flatMap((row) => (staysWhole(state, row) ? [row] : row.map((piece): Row => [piece])))
}

export function spanOfRow(row: Row): Span {
  return {start: row[0].start, end: (row.at(-1) as Piece).end}
}

function* findPieces(
  state: State,
  children: Nodes[],
  parent: Element | undefined,
  inComponent: boolean
): Generator<Piece> {
  for (const node of children) {
    const common = {...spanOf(node), node, parent, inComponent}
    if (node.type === 'mdxFlowExpression') yield {...common, kind: shownAs(state, node)}
    else if (node.type === 'html') yield {...common, kind: 'comment'}
    else if (node.type !== 'mdxJsxFlowElement') yield {...common, kind: 'markdown'}
    else {
      const {type, name} = identify(state.scope, node)
      if (type === 'html' && htmlRawNames.includes(name)) {
        yield {...common, kind: 'raw'}
        continue
      }

      const kind = type === 'fragment' ? 'nothing' : type
      const {opener, closer} = tagsOf(state, node)
      yield {...common, ...opener, kind}
      yield* findPieces(state, node.children, node, inComponent || type === 'component')
      if (closer) yield {...common, ...closer, kind}
    }
  }
}

function staysWhole({lines}: State, row: Row): boolean {
  if (row.every(({kind}) => kind === 'component' || kind === 'nothing')) return true
  const {start, end} = spanOfRow(row)

  return row.every((piece, index) => {
    const span = spanOf(piece.node)
    if (span.start < start || span.end > end) return false
    if (piece.kind === 'raw') return false
    return piece.kind !== 'comment' || (index > 0 && lines.at(span.start) === lines.at(span.end))
  })
}
