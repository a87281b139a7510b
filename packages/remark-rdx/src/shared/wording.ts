const longestQuote = 60

// Controls drive a terminal, and the marks of direction reorder the rest of the line.
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

/** An author's text in a message, in backticks. Where it goes on in another line, there is a space. */
export function quote(text: string): string {
  return `\`${excerpt(text.slice(0, 4 * longestQuote).replace(/[\r\n]\s*/g, ' '))}\``
}

/** An author's text, made fit for a message: short, on one line, and inert in a terminal. */
export function excerpt(text: string, length = longestQuote): string {
  const short =
    text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text
  return short.replace(unprintable, unicodeEscape)
}

/** A UTF-16 unit as JSON and JavaScript spell it out. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** What a thrown value says, which need not be an error. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}
