import type {Parents, Root} from 'hast'
import type {VFile} from 'vfile'

/** While more text is to come, takes out the errors and the messages: that text may mend them. */
export function rehypeHoldFaults() {
  return (tree: Root, file: VFile): void => {
    if (!file.data.rdxPartial) return
    file.messages.length = 0
    removeErrors(tree)
  }
}

function removeErrors(parent: Parents): void {
  parent.children = parent.children.filter((node) => {
    if (node.type !== 'element') return true
    removeErrors(node)
    return node.properties.dataRdxError === undefined
  })
}
