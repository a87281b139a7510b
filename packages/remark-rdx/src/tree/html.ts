import type {Html} from 'mdast'
import {findHtmlBlockKind} from '../grammar/html-block.js'
import {createHtmlTextFinder} from '../grammar/html-text.js'
import {findTag} from '../grammar/lookahead.js'
import type {Context} from './context.js'
import type {Draft} from './draft.js'
import {dedent, Excerpt} from './excerpt.js'
import {Pairing} from './pairing.js'
import {referenceNode} from './reference.js'
import {rangeOf} from './source.js'
import {readTag} from './tag.js'

/**
 * Cuts an HTML block up around the components and variables in its text. They become siblings of
 * its pieces. A tag with no partner in the block is left for the blocks around it.
 */
export function splitHtml(context: Context, node: Html, inComponent: boolean): Draft[] {
  const html = node.value
  const indent = html.search(/[^ \t]/)
  // Four spaces outside a component can only have come after a line of tags.
  const start = inComponent || indent >= 4 ? indent : 0
  const excerpt = new Excerpt(context.source, html, rangeOf(node))
  const pairing = new Pairing(context, 'rdxTextComponent')
  /** Where a backslash keeps a tag or a variable of the next piece as text. */
  const escapes: number[] = []
  let pieceStart = start

  if (findHtmlBlockKind(html, indent)) {
    const finder = createHtmlTextFinder()
    const lookahead = {text: html, verbatim: context.settings.verbatim, quoteDepth: 0}

    for (let index = finder.find(html, 0); index !== -1; ) {
      const tag = html[index] === '<' ? findTag(lookahead, index) : undefined
      if (tag && tag.outcome !== 'ended') {
        index = finder.find(html, index + 1)
        continue
      }

      if (html[index - 1] === '\\') {
        escapes.push(index)
        index = finder.find(html, index + 1)
        continue
      }

      addPiece(index)
      pieceStart = tag?.end ?? findVariableEnd(html, index)
      pairing.add(
        tag
          ? readTag(context, excerpt, tag)
          : referenceNode(context, html.slice(index, pieceStart), excerpt.range(index, pieceStart))
      )
      index = finder.find(html, pieceStart)
    }
  }

  if (pieceStart === 0 && escapes.length === 0) return [node]
  addPiece(html.length)
  return pairing.nodes

  function addPiece(end: number): void {
    if (end === pieceStart) return
    // HTML has no backslash escapes, so each becomes a character reference.
    let text = ''
    let from = pieceStart
    for (const index of escapes.splice(0)) {
      text += `${html.slice(from, index - 1)}&#${html.charCodeAt(index)};`
      from = index + 1
    }
    const value = dedent(text + html.slice(from, end), start)
    pairing.add({type: 'html', value, position: excerpt.range(pieceStart, end)})
  }
}

// As in Markdown: to the `}` on its line, else to the end of the word. An HTML tag ends both.
const variable = /\{\$(?:[^{}<\r\n]*\}|[^\s<]*)/y

function findVariableEnd(html: string, start: number): number {
  variable.lastIndex = start
  variable.test(html)
  return variable.lastIndex
}
