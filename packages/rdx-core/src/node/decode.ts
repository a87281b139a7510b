import type {Point} from 'unist'
import {fault} from './fault.js'

const fix = 'save the file as UTF-8'

/** The text of a file: UTF-8 with or without a byte order mark, or UTF-16 with one. */
export function decode(bytes: Uint8Array, path: string): string {
  const encoding = encodingOf(bytes)
  if (encoding === 'UTF-32') {
    throw fault(path, 'invalid-encoding', `Unsupported encoding UTF-32; ${fix}`)
  }

  let text: string
  try {
    text = new TextDecoder(encoding, {fatal: true}).decode(bytes)
  } catch {
    throw encoding === 'UTF-8'
      ? notUtf8(bytes, path)
      : fault(
          path,
          'invalid-encoding',
          `Broken encoding: the file is not valid ${encoding}; ${fix}`
        )
  }

  // To a UTF-8 decoder, Latin text in UTF-16 is valid: every other character is a NUL.
  const nul = text.indexOf('\0')
  if (nul !== -1) {
    throw fault(
      path,
      'invalid-encoding',
      `Unexpected NUL byte: the file is binary, or its encoding is UTF-16 with no byte order mark; ${fix}, with no NUL`,
      {place: endOf(text.slice(0, nul))}
    )
  }
  return text
}

export function encodingOf(bytes: Uint8Array): 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32' {
  const mark = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  if (mark === 'fffe0000' || mark === '0000feff') return 'UTF-32'
  if (mark.startsWith('fffe')) return 'UTF-16LE'
  return mark.startsWith('feff') ? 'UTF-16BE' : 'UTF-8'
}

function notUtf8(bytes: Uint8Array, path: string): Error {
  // A lenient round trip gives the same bytes, up to the first bad character.
  const lenient = Buffer.from(Buffer.from(bytes).toString())
  const same = lenient.findIndex((byte, index) => byte !== bytes[index])
  const before = new TextDecoder().decode(bytes.subarray(0, same), {stream: true})
  return fault(
    path,
    'invalid-encoding',
    `Unexpected bytes: the file's encoding is not UTF-8 (it may be Windows-1252 or Shift JIS); ${fix}`,
    {place: endOf(before)}
  )
}

function endOf(text: string): Point {
  const lines = text.split(/\r\n?|\n/)
  return {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1}
}
