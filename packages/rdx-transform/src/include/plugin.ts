import type {Root} from 'mdast'
import type {Limits} from 'remark-rdx'
import {resolveOptions} from 'remark-rdx/internal'
import type {Processor, Transformer} from 'unified'
import {Includer} from './includer.js'

export interface IncludeOptions {
  /** The folder that holds all that may be included. Without one, every include is an error. */
  root?: string | undefined
  /** What remark-rdx is given. `size` is for the page and all that it includes, together. */
  limits?: Partial<Limits> | undefined
}

/**
 * Replaces `<Include src>` by another file, and `<Partial src fragment>` by a part of one. Put it
 * before rdx-schema, so that the included text is checked too.
 */
export function remarkInclude(this: Processor, options?: IncludeOptions | null): Transformer<Root> {
  const {limits} = resolveOptions({limits: options?.limits})
  // With no path, not even an MDX compiler would read it as code.
  const parse = (text: string) => this.parse(text) as Root

  return (tree, file) => {
    new Includer(tree, file, {root: options?.root, limits, parse}).run()
  }
}
