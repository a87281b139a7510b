import {decodeString} from 'micromark-util-decode-string'

const encoded = /[&\\]/

/** Resolves escapes and character references. */
export function decode(text: string): string {
  return encoded.test(text) ? decodeString(text) : text
}
