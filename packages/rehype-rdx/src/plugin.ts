import type {Root} from 'hast'
import type {Processor, Transformer} from 'unified'
import type {Options} from './options.js'

/** Renders RDX components and variables, and cleans what the author wrote. */
export function rehypeRdx(this: Processor, _options?: Readonly<Options> | null): Transformer<Root> {
  return () => {
    throw new Error('rehype-rdx cannot render yet')
  }
}
