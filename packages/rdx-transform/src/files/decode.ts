import type {Point} from 'unist'

/** Why some bytes are no text. */
export interface EncodingFault {
  reason: string
  place?: Point
}

const fix = 'save the file as UTF-8'

/** The text of a file: UTF-8 with or without a byte order mark, or UTF-16 with one. */
export function decode(bytes: Uint8Array): string | EncodingFault {
  const encoding = encodingOf(bytes)
  if (encoding === 'UTF-32') return {reason: `Unsupported encoding UTF-32; ${fix}`}

  let text: string
  try {
    text = new TextDecoder(encoding, {fatal: true}).decode(bytes)
  } catch {
    if (encoding === 'UTF-8') return notUtf8(bytes)
    return {reason: `Broken encoding: the file is not valid ${encoding}; ${fix}`}
  }

  // To a UTF-8 decoder, Latin text in UTF-16 is valid: every other character is a NUL.
  const nul = text.indexOf('\0')
  if (nul === -1) return text
  return {
    reason: `Unexpected NUL byte: the file is binary, or its encoding is UTF-16 with no byte order mark; ${fix}, with no NUL`,
    place: endOf(text.slice(0, nul))
  }
}

export function encodingOf(bytes: Uint8Array): 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32' {
  const mark = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  if (mark === 'fffe0000' || mark === '0000feff') return 'UTF-32'
  if (mark.startsWith('fffe')) return 'UTF-16LE'
  return mark.startsWith('feff') ? 'UTF-16BE' : 'UTF-8'
}

function notUtf8(bytes: Uint8Array): EncodingFault {
  // A lenient round trip gives the same bytes, up to the first bad character.
  const lenient = Buffer.from(Buffer.from(bytes).toString())
  const same = lenient.findIndex((byte, index) => byte !== bytes[index])
  const before = new TextDecoder().decode(bytes.subarray(0, same), {stream: true})
  return {
    reason: `Unexpected bytes: the file's encoding is not UTF-8 (it may be Windows-1252 or Shift JIS); ${fix}`,
    place: endOf(before)
  }
}

/** The point after the last character of a text. */
export function endOf(text: string): Point {
  const lines = text.split(/\r\n?|\n/)
  return {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1}
}
