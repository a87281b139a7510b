import {styleText} from 'node:util'
import {inPageOrder, printable} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {frame} from './frame.js'

export interface FormatOptions {
  /** The document that the messages are about, with its source text. It gives the code frames. */
  file?: VFile | undefined
  /**
   * Colour the text with terminal escapes.
   *
   * @default false
   */
  color?: boolean | undefined
}

const colors = {error: 'red', warning: 'yellow', note: 'cyan'} as const

/**
 * Messages as text for a terminal, in the order of their places, with a blank line between them:
 *
 * ```text
 * intro.rdx:3:1: error: Missing required prop `type` [missing-prop]
 *   3 | <Notice>
 *     | ^^^^^^^^
 * ```
 *
 * Control characters in documents, reasons and file names are spelt out, never printed.
 */
export function formatMessages(
  messages: readonly VFileMessage[],
  {file, color = false}: FormatOptions = {}
): string {
  const linesOf = createLineFinder(file)
  const paint = (style: Parameters<typeof styleText>[0], text: string) =>
    color ? styleText(style, text, {validateStream: false}) : text

  return messages
    .toSorted(inPageOrder)
    .map((message) => {
      const {fatal, place, ruleId} = message
      const severity = fatal ? 'error' : fatal === false ? 'warning' : 'note'
      const path = message.file || file?.path
      const where = [path, message.line, message.column].filter(Boolean).join(':')
      const heading = [
        where && paint('bold', `${printable(where)}:`),
        paint(colors[severity], `${severity}:`),
        printable(message.reason.replace(/[\r\n]+/g, ' ')),
        ruleId && paint('dim', `[${printable(ruleId)}]`)
      ]
      // A message may be about another file, such as a schema, whose text is not at hand.
      const lines = linesOf(path)
      const source =
        place && lines
          ? frame(lines, 'start' in place ? place : {start: place}, {
              gutter: (text) => paint('dim', text),
              carets: (text) => paint(colors[severity], text)
            })
          : []
      return [heading.filter(Boolean).join(' '), ...source].join('\n')
    })
    .join('\n\n')
}

/** Makes a function that gives the lines of a document, or of a file that it includes. */
function createLineFinder(
  file: VFile | undefined
): (path: string | undefined) => string[] | undefined {
  const found = new Map<string | undefined, string[] | undefined>()

  return (path) => {
    if (!found.has(path)) {
      const own = path === file?.path && file?.value !== undefined ? String(file) : undefined
      const text = own ?? file?.data.rdxIncludes?.find((included) => included.path === path)?.text
      found.set(path, text?.replace(/^\uFEFF/, '').split(/\r\n?|\n/))
    }
    return found.get(path)
  }
}
