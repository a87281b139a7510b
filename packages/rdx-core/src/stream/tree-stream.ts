import type {Root} from 'mdast'
import type {Options} from 'remark-rdx'
import {VFile} from 'vfile'
import {copy} from '../copy.js'
import {IncrementalParser, type Parser} from './incremental.js'

/** Each tree is the caller's own, and can be handed to `processor.run`. */
export interface TreeStream {
  /** Adds text, and gives the tree so far. Running it throws, shows and reports no fault. */
  push(text: string): Root
  /** The tree of the whole text. */
  end(): Root
}

/** Parses a text that arrives in pieces. `options` are those that the processor was made with. */
export function createTreeStream(processor: Parser, options: Options): TreeStream {
  const parser = new IncrementalParser(processor, options)
  let source = ''

  return {
    push(text) {
      source += text
      return copy(parser.push(text))
    },
    // Once more, whole: only now is it known which of the guesses about half constructs were right.
    end: () => processor.parse(new VFile(source))
  }
}
