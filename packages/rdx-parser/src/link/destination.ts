import {codes} from 'micromark-util-symbol'
import {hideEscapedVariables} from 'remark-rdx/internal/parsing'
import {decode} from './decode.js'

/**
 * The index after the destination that starts at an index: `<a b>`, or `a(b)`.
 *
 * @param maxDepth How deep its parentheses may nest.
 */
export function findDestinationEnd(
  text: string,
  start: number,
  maxDepth: number
): number | undefined {
  if (text[start] === '<') return findEnclosedEnd(text, start)
  let depth = 0
  let index = start

  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === codes.leftParenthesis) {
      if (++depth > maxDepth) return
    } else if (code === codes.rightParenthesis) {
      if (depth === 0) break
      depth--
    } else if (code === codes.backslash) {
      if (/[()\\]/.test(text.charAt(index + 1))) index++
    } else if (code <= codes.space || code === codes.del) {
      if (!/[ \t\r\n]/.test(text.charAt(index))) return
      break
    }
  }
  return depth === 0 && index > start ? index : undefined
}

function findEnclosedEnd(text: string, start: number): number | undefined {
  for (let index = start + 1; index < text.length; index++) {
    const character = text[index]
    if (character === '>') return index + 1
    if (character === '<' || character === '\n' || character === '\r') return
    if (character === '\\' && /[<>\\]/.test(text.charAt(index + 1))) index++
  }
  return undefined
}

export function readDestination(text: string): string {
  const hidden = text.includes('\\') ? hideEscapedVariables(text) : text
  return decode(text[0] === '<' ? hidden.slice(1, -1) : hidden)
}
