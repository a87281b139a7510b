import {readFile} from 'node:fs/promises'

/** A text as bytes, with the encoding and the byte order mark that a file has now. */
export async function encodeLike(path: string, text: string): Promise<Uint8Array> {
  const start = (await readFile(path)).subarray(0, 3).toString('hex')
  if (start === 'efbbbf') return Buffer.from(`\uFEFF${text}`)
  if (start.startsWith('fffe')) return Buffer.from(`\uFEFF${text}`, 'utf16le')
  if (start.startsWith('feff')) return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
  return Buffer.from(text)
}
