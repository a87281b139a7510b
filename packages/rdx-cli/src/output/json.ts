import {unicodeEscape} from 'remark-rdx/internal'

/** JSON that is safe to print: `JSON.stringify` leaves some characters that a terminal obeys. */
export function toJson(value: unknown): string {
  return `${escapeControls(JSON.stringify(value, undefined, 2))}\n`
}

/** Spells out controls but the line feed, as JSON and JavaScript both read them in a string. */
export function escapeControls(text: string): string {
  return text.replace(/(?!\n)[\p{Control}\p{Bidi_Control}\u2028\u2029]/gu, unicodeEscape)
}
