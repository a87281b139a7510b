import type {Node} from 'mdast'

export interface Span {
  start: number
  end: number
}

interface Edit extends Span {
  text: string
}

/** The MDX source and the edits to it. All offsets are the source's, so the rest stays as it is. */
export class Draft {
  readonly source: string
  readonly lineEnding: string
  readonly #edits: Edit[] = []

  constructor(source: string) {
    this.source = source
    this.lineEnding = /\r\n?|\n/.exec(source)?.[0] ?? '\n'
  }

  slice({start, end}: Span): string {
    return this.source.slice(start, end)
  }

  replace({start, end}: Span, text: string): void {
    if (text !== this.source.slice(start, end)) this.#edits.push({start, end, text})
  }

  /** Texts at one offset come in the order of the calls, and before a replacement there. */
  insert(offset: number, text: string): void {
    this.replace({start: offset, end: offset}, text)
  }

  prepend(text: string): void {
    this.#edits.unshift({start: 0, end: 0, text})
  }

  toString(): string {
    const edits = this.#edits.toSorted((a, b) => a.start - b.start || a.end - b.end)
    let result = ''
    let offset = 0

    for (const {start, end, text} of edits) {
      // Such as the indentation of a line in an attribute that was written anew.
      if (start < offset && end <= offset) continue
      result += this.source.slice(offset, start) + text
      offset = end
    }
    return result + this.source.slice(offset)
  }
}

export function spanOf({position}: Pick<Node, 'position'>): Span {
  return {start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
}

/** `spanOf` for a node of JavaScript. */
export function codeSpan({range}: {range?: [number, number] | undefined}): Span {
  return {start: range?.[0] ?? 0, end: range?.[1] ?? 0}
}

export function isMultiline(text: string): boolean {
  return /[\r\n]/.test(text)
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}
