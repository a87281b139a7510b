import type {Element, ElementData, Parents, Root} from 'hast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'

// No HTML can make an attribute with a space in its name.
const property = 'rdx data'
const kept = new WeakMap<VFile, ElementData[]>()

/** Throws for a tree in which an author's elements can no longer be told from components. */
export function refuseParsedHtml(tree: Root): void {
  // Every root that comes from an HTML parser has this field.
  if (tree.data && 'quirksMode' in tree.data) {
    throw new Error(
      'rehype-rdx cannot tell an author’s HTML from components once it is parsed; put rehype-raw ' +
        'after rehype-rdx, or use remark-rdx and remark-rehype on the same processor'
    )
  }
}

/**
 * rehype-raw rebuilds every element and drops its `data`. If it comes later on `processor`, this
 * adds a step after it that puts the typed props back, and gives the function that marks them.
 */
export function keepDataPastRaw(processor: Processor): typeof markData | undefined {
  const {attachers, freezeIndex} = processor
  const index = attachers.findLastIndex(([plugin]) => plugin.name === 'rehypeRaw')
  if (index <= freezeIndex) return undefined

  // A copy of a frozen processor already has it.
  if (!attachers.some(([plugin]) => plugin === restoreData)) {
    attachers.splice(index + 1, 0, [restoreData])
  }
  return markData
}

function markData(tree: Root, file: VFile): void {
  const list: ElementData[] = []
  kept.set(file, list)
  eachElement(tree, ({data, properties}) => {
    if (data?.rdx) properties[property] = String(list.push(data) - 1)
  })
}

function restoreData(): Transformer {
  return (tree, file) => {
    const list = kept.get(file)
    if (!list?.length) return

    eachElement(tree as Root, (element) => {
      const data = list[Number(element.properties[property])]
      if (!data) return
      element.data = {...element.data, ...data}
      delete element.properties[property]
    })
  }
}

function eachElement(parent: Parents, visitor: (element: Element) => void): void {
  for (const child of parent.children) {
    if (child.type === 'element') visitor(child)
    if ('children' in child) eachElement(child, visitor)
    if ('content' in child && child.content) eachElement(child.content, visitor)
  }
}
