import type {TagShape} from './tag-scanner.js'

const opening = /<\/?[A-Z]\w*/y
/** One line ending at most, so that there is no blank line. */
const space = /[ \t]*(?:\r?\n[ \t]*)?/y
const attribute = /[a-zA-Z_][\w-]*(?:="[^"\\\r\n]*"|=\{[^{}"'`<\r\n]*\})?/y

/**
 * Reads a tag that has nothing hard in it, as most have, many times faster than the tag scanner and
 * with its result. It gives nothing for any other tag.
 *
 * @param canHaveLines No quote markers stand at the start of later lines.
 */
export function readPlainTag(
  text: string,
  start: number,
  canHaveLines: boolean
): {outcome: 'ended'; shape: TagShape; end: number} | undefined {
  let index = skip(opening, text, start)
  if (index === start) return

  const isCloser = text[start + 1] === '/'
  const shape: TagShape = {
    kind: isCloser ? 'close' : 'open',
    name: text.slice(start + (isCloser ? 2 : 1), index),
    words: [],
    committed: false,
    faulty: false,
    hasBlankLine: false
  }

  while (true) {
    const wordStart = text[index] === '>' ? index : skip(space, text, index)
    if (!canHaveLines && wordStart > index && text.slice(index, wordStart).includes('\n')) return
    if (text[wordStart] === '>') return {outcome: 'ended', shape, end: wordStart + 1}
    if (isCloser) return
    if (text.startsWith('/>', wordStart)) {
      shape.kind = 'empty'
      return {outcome: 'ended', shape, end: wordStart + 2}
    }

    const wordEnd = wordStart > index ? skip(attribute, text, wordStart) : wordStart
    if (wordEnd === wordStart) return
    shape.words.push([wordStart - start, wordEnd - start])
    shape.committed ||= text[wordEnd - 1] === '"' || text[wordEnd - 1] === '}'
    index = wordEnd
  }
}

function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : start
}
