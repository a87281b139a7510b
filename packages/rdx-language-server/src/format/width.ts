import stringWidth from 'string-width'

/** Measuring is quadratic in some versions of Node, and a text of this length fits no line. */
const maxMeasured = 2000

/** The columns that a text takes in an editor or a terminal. */
export function widthOf(text: string): number {
  return text.length > maxMeasured ? text.length : stringWidth(text)
}
