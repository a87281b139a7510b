/** The distance between two offsets that are kept, which bounds the work of a look-up. */
const stride = 32

/** Gives the function that turns an offset in UTF-16 units into one in UTF-8 bytes. */
export function byteOffsets(text: string): (offset: number) => number {
  if (!/[^\0-\x7f]/.test(text)) return (offset) => offset

  const known = new Uint32Array(Math.floor(text.length / stride) + 1)
  for (let index = 1, total = 0; index < known.length; index++) {
    total += countBytes(text, (index - 1) * stride, index * stride)
    known[index] = total
  }

  return (offset) => {
    const end = Math.min(offset, text.length)
    const index = Math.floor(end / stride)
    return (known[index] ?? 0) + countBytes(text, index * stride, end)
  }
}

function countBytes(text: string, start: number, end: number): number {
  let bytes = 0
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index)
    // A surrogate alone is written as U+FFFD, in three bytes; the second of a pair adds one.
    const endsPair = code >= 0xdc_00 && (text.codePointAt(index - 1) ?? 0) > 0xff_ff
    bytes += code < 0x80 || endsPair ? 1 : code < 0x8_00 ? 2 : 3
  }
  return bytes
}
