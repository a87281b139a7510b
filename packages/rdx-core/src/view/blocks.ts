import type {Element, ElementContent} from 'hast'
import {phrasing} from 'hast-util-phrasing'

export function isInline(node: ElementContent): boolean {
  return node.type === 'element' && node.data?.rdx ? node.data.rdx.inline : phrasing(node)
}

/** Whether there is a block in `node` that the HTML parser did not see: in a component, or one. */
export function hidesBlock(node: Element): boolean {
  return node.children.some(
    (child) =>
      child.type === 'element' &&
      (((node.data?.rdx ?? child.data?.rdx) && !isInline(child)) || hidesBlock(child))
  )
}
