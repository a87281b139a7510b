const whitespace = /[ \t\r\n]*/y

/** Skips spaces, tabs and line endings. */
export function skipWhitespace(text: string, start: number): number {
  whitespace.lastIndex = start
  return whitespace.test(text) ? whitespace.lastIndex : start
}
