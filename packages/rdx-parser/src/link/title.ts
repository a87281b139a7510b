import {decode} from './decode.js'

const closers: Record<string, string> = {'"': '"', "'": "'", '(': ')'}

/** Finds the ends of the titles in one text, which have to be asked for in their order. */
export class TitleFinder {
  readonly #text: string
  /** Where the last search for a `)` stopped. Many `(` can stand before it. */
  #parenthesis = -1

  constructor(text: string) {
    this.#text = text
  }

  /** The index after the title that starts at an index. */
  findEnd(start: number): number | undefined {
    const text = this.#text
    const closer = closers[text.charAt(start)]
    if (!closer) return

    let index = closer === ')' ? Math.max(start + 1, this.#parenthesis) : start + 1
    while (index < text.length && text[index] !== closer) index += text[index] === '\\' ? 2 : 1
    if (closer === ')') this.#parenthesis = index
    return index < text.length ? index + 1 : undefined
  }
}

/** The value of a title with its marks. Later lines lose their indentation. */
export function readTitle(text: string): string | null {
  return text.length > 2 ? decode(text.slice(1, -1).replace(/(?<=[\r\n])[ \t]+/g, '')) : null
}
