import type {ElementContent, Root} from 'hast'
import {settleResult} from 'rehype-rdx/internal'
import {whenReady} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import type {Layout} from './blueprint.js'

export function rehypeLayout(layout: Layout): Transformer<Root> {
  return (tree, file) => {
    const props = {metadata: file.data.matter ?? {}, toc: file.data.rdxToc ?? []}
    const result = settleResult(layout(props, tree.children as ElementContent[], {file}))
    return whenReady(result, (children) => ({...tree, children}))
  }
}
