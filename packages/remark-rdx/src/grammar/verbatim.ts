import {codes} from 'micromark-util-symbol'
import {endOfText, isSpace, type Outcome, type Scanner} from './scanner.js'

/** How often a body may name its own opener. Without a bound, many unclosed ones are slow. */
const maxMentions = 32

/**
 * Finds the closing tag of a verbatim component, from the end of its opening tag.
 *
 * Another opener of the same name, at the start of a line, means that this one was never closed.
 */
export function createBodyScanner(name: string): Scanner {
  let atLineStart = false
  let startsLine = false
  let closing = false
  let mentions = 0
  let matched = 0

  return inBody

  function inBody(code: number): Scanner | Outcome {
    if (code === endOfText) return 'unfinished'
    if (code === codes.lessThan) return afterBracket
    atLineStart = code === codes.lf || (atLineStart && code === codes.space)
    return inBody
  }

  function afterBracket(code: number): Scanner | Outcome {
    closing = code === codes.slash
    startsLine = atLineStart
    atLineStart = false
    matched = 0
    return closing ? inName : inName(code)
  }

  function inName(code: number): Scanner | Outcome {
    if (matched < name.length) return code === name.charCodeAt(matched++) ? inName : inBody(code)
    if (code !== codes.greaterThan && !isSpace(code)) return inBody(code)

    if (closing) return code === codes.greaterThan ? 'ended' : inName
    return startsLine || ++mentions > maxMentions ? 'unfinished' : inBody(code)
  }
}

/** The text between a verbatim component's tags, less the tags' lines and the common indentation. */
export function readBody(text: string): string {
  const [first = '', ...lines] = text.split(/\r\n?|\n/)
  if (lines.length === 0) return first
  if (isBlank(lines.at(-1) ?? '')) lines.pop()

  const indent = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, line.search(/[^ \t]/))),
    Number.POSITIVE_INFINITY
  )
  const body = lines.map((line) => line.slice(indent))
  // Text on the opening tag's line has no indentation to share.
  return (isBlank(first) ? body : [first.trimStart(), ...body]).join('\n')
}

function isBlank(line: string): boolean {
  return !/[^ \t]/.test(line)
}
