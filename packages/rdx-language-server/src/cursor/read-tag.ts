import {createTagScanner, runsOut, scan} from 'remark-rdx/internal'
import type {Text} from '../page/text.js'

/** A tag as far as it is typed. The tree has only those that are finished, and have no fault. */
export interface Tag {
  start: number
  /** Nothing if it has no `>` yet. */
  end: number | undefined
  isCloser: boolean
  name: Word
  attributes: Attribute[]
}

export interface Word {
  text: string
  start: number
  end: number
}

/** One whose value is not closed ends after its `=`. */
export interface Attribute extends Word {
  name: Word
}

/** Reads the tag that starts at an offset, as if the text ended at `limit`. */
export function readTag(text: Text, start: number, limit?: number): Tag | undefined {
  const source = tagSource(text, start, limit)
  const [opening, name = ''] = /^<\/?([A-Z]\w*|(?![\w!?/]))/.exec(source) ?? []
  if (!opening) return undefined

  const {scanner, shape} = createTagScanner()
  const {outcome, end} = scan(scanner, source, 0)
  const word = (from: number, to: number): Word => ({
    text: source.slice(from, to),
    start: start + from,
    end: start + to
  })

  return {
    start,
    end: outcome === 'ended' ? start + end : undefined,
    isCloser: opening[1] === '/',
    name: word(opening.length - name.length, opening.length),
    attributes: shape.words.map(([from, to]) => {
      const length = source.slice(from, to).search(/=|$/)
      return {...word(from, to), name: word(from, from + length)}
    })
  }
}

/** Whether a tag that starts at an offset is still going on at another. */
export function reaches(text: Text, start: number, offset: number): boolean {
  return runsOut(createTagScanner().scanner, tagSource(text, start, offset), 0)
}

/** With spaces for the markers of a quote, so that each character keeps its offset. */
function tagSource(text: Text, start: number, limit: number | undefined): string {
  const source = text.value.slice(start, limit)
  const [prefix = ''] = /^[\s>\d.)*+-]*/.exec(text.before(start)) ?? []
  const depth = prefix.split('>').length - 1
  if (depth === 0) return source
  const markers = new RegExp(`(?<=[\\r\\n])(?:[ \\t]*>){${depth}}`, 'g')
  return source.replace(markers, ({length}) => ' '.repeat(length))
}
