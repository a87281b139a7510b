import type {Raw} from 'mdast-util-to-hast'
import type {Point, Position} from 'unist'

/** Something that starts with `<` in a piece of HTML. */
export interface Markup {
  kind: 'start' | 'end' | 'comment' | 'declaration'
  /** In lowercase. Empty for a comment or a declaration. */
  name: string
  /** Whether it ends within its piece. */
  finished: boolean
  selfClosing: boolean
  /** Set later, on a `script` or a `style` that something other than its end tag ends. */
  cutShort?: boolean
  /** How many it has, if it is long enough to have many. */
  attributes: number
  /** Where it starts and ends in its piece. */
  range: [number, number]
  position: Position | undefined
}

// No part must be followed by anything, so nothing is ever read twice.
const markup =
  /<!--(?:-?>|[\s\S]*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?)([a-z][^\s/>]*)(?:[^=>]+|=\s*(?:"[^"]*"?|'[^']*'?)?)*(>?)/gi
const attribute = /[^\s/=>]+(?:\s*=\s*(?:"[^"]*"?|'[^']*'?|[^\s>]*))?/g
export const textOnly = /^(?:iframe|noembed|noframes|script|style|textarea|title|xmp)$/

/**
 * Lists the tags in a piece of HTML, roughly.
 *
 * Safety does not rest on this. It is for what a parser does not tell: which tags it ignored, and
 * whether it is worth starting.
 */
export function scan({value, position}: Raw): Markup[] {
  const found: Markup[] = []
  const pointAt = position && locator(value, position.start)
  markup.lastIndex = 0

  for (let match = markup.exec(value); match; match = markup.exec(value)) {
    const [text, slash, tag, bracket] = match
    const name = tag?.toLowerCase() ?? ''
    if (!slash && textOnly.test(name)) markup.lastIndex = endOfText(value, name, markup.lastIndex)

    const comment = text.startsWith('<!--')
    found.push({
      kind: tag ? (slash ? 'end' : 'start') : comment ? 'comment' : 'declaration',
      name,
      finished: tag ? bracket === '>' : !comment || /--!?>$/.test(text),
      selfClosing: text.endsWith('/>'),
      attributes: tag && text.length > 2000 ? (text.match(attribute)?.length ?? 0) - 1 : 0,
      range: [match.index, match.index + text.length],
      position: pointAt && {start: pointAt(match.index), end: pointAt(match.index + text.length)}
    })
  }
  return found
}

/** Where the text of an element such as `script` ends. Before that, `a<b` starts no tag. */
function endOfText(value: string, name: string, from: number): number {
  const endTag = new RegExp(`</${name}[\\s/>]`, 'gi')
  endTag.lastIndex = from
  return endTag.exec(value)?.index ?? value.length
}

/** Gives the point of an index in `value`. Indexes must come in order. */
export function locator(value: string, start: Point): (index: number) => Point {
  let {line, column} = start
  let at = 0

  return (index) => {
    for (; at < index; at++) {
      const ends = value[at] === '\n' || (value[at] === '\r' && value[at + 1] !== '\n')
      line += ends ? 1 : 0
      column = ends ? 1 : column + 1
    }
    return {line, column, offset: start.offset === undefined ? undefined : start.offset + index}
  }
}
