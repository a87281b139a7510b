/**
 * Text that is safe to print: what would move the cursor, start an escape sequence or reorder the
 * line is spelt out.
 */
export function printable(text: string): string {
  return text
    .replaceAll('\t', '  ')
    .replace(/[\p{Control}\p{Bidi_Control}\u2028\u2029]/gu, (character) => {
      return `<U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`
    })
}
