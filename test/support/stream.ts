import {createProcessor, createStream, renderSync} from 'rdx-core'
import {expect} from 'vitest'

/** Cuts a text into pieces of these lengths, over and over. Pairs and CRLF are not spared. */
export function cut(text: string, lengths: number[]): string[] {
  const pieces: string[] = []
  for (let start = 0; start < text.length; start += pieces.at(-1).length) {
    pieces.push(text.slice(start, start + lengths[pieces.length % lengths.length]))
  }
  return pieces
}

const config = {errors: 'render', cache: false}

/** Checks that no piece throws or shows a fault, and that the end is the whole. */
export function checkStream(pieces: string[]) {
  const stream = createStream(config)
  const results = pieces.map((piece) => stream.push(piece))
  for (const {html, messages} of results) {
    expect(html).not.toMatch(/<(?:div|span) data-rdx-error/)
    expect(messages).toEqual([])
  }

  const whole = renderSync(pieces.join(''), config)
  expect(stream.end()).toEqual(whole)
  return {last: results.at(-1), whole}
}

/** The tree that plugins get for the last piece, before the end, and the tree of the whole. */
export function lastTree(pieces: string[]) {
  let last: unknown
  const keep = () => (tree) => {
    last = structuredClone(tree.children)
  }
  const keeping = {preset: 'minimal', remarkPlugins: [keep]}
  const stream = createStream(keeping)
  for (const piece of pieces) stream.push(piece)
  return {last, whole: createProcessor(config).parse(pieces.join('')).children}
}
