import type {Root} from 'mdast'
import type {Options} from 'remark-rdx'
import {VFile} from 'vfile'

/** Each tree is the caller's own, and can be handed to `processor.run`. */
export interface TreeStream {
  /** Adds text, and gives the tree so far. Running it throws, shows and reports no fault. */
  push(text: string): Root
  /** The tree of the whole text. */
  end(): Root
}

/** Parses a text that arrives in pieces. `options` are those that the processor was made with. */
export function createTreeStream(
  processor: {parse(file: VFile): Root},
  _options: Options
): TreeStream {
  let source = ''

  return {
    push(text) {
      source += text
      const tree = processor.parse(new VFile(source))
      return {...tree, data: {rdxPartial: true}}
    },
    end: () => processor.parse(new VFile(source))
  }
}
