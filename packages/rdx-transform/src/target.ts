import type {BlockContent, Paragraph, PhrasingContent, Root, RootContent} from 'mdast'
import type {RdxComponent} from 'remark-rdx'
import {propText} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import {asBlocks, findAttribute, replaceComponents, setProp, stringProp} from './component.js'
import {text} from './nodes.js'
import type {MediumOption} from './options.js'

const only = new Map([
  ['WebOnly', 'web'],
  ['PrintOnly', 'print']
])

/** The components that only hide and show, with the props that may hold their label. */
const interactive = new Map([
  ['Tabs', []],
  ['Tab', ['label', 'title']],
  ['CodeGroup', []],
  ['Accordion', ['title']],
  ['AccordionItem', ['title']]
])

/**
 * Leaves out what is for the other medium: `WebOnly`, `PrintOnly`, and any component whose `target`
 * is `web` or `print`. For print, it lays out tabs and accordions one after another.
 */
export function remarkTarget(options?: MediumOption | null): Transformer<Root> {
  const {target = 'web'} = options ?? {}
  if (target !== 'web' && target !== 'print') {
    throw new TypeError("Expected `target` to be `'web'` or `'print'`")
  }

  return (tree) => {
    replaceComponents(tree, (node) => {
      const medium = only.get(node.name) ?? stringProp(node, 'target')
      if ((medium === 'web' || medium === 'print') && medium !== target) return []
      // The stylesheet goes by the medium too, and must not hide what has been chosen here.
      if (medium === target) setProp(node, 'target', undefined)
      if (only.has(node.name)) return contentOf(node)
      return target === 'print' ? toStatic(node) : undefined
    })
  }
}

function toStatic(node: RdxComponent): RootContent[] | undefined {
  const labelProps = interactive.get(node.name)
  if (!labelProps) {
    if (findAttribute(node, 'collapsible')) setProp(node, 'collapsible', false)
    return undefined
  }

  const {value, variable} = labelProps.map((name) => findAttribute(node, name)).find(Boolean) ?? {}
  if (value === undefined && variable === undefined) return contentOf(node)
  const label: PhrasingContent = variable
    ? {type: 'rdxVariable', path: variable}
    : text(propText(value))
  if (node.type === 'rdxTextComponent') return [label, text(': '), ...contentOf(node)]

  const heading: Paragraph = {
    type: 'paragraph',
    children: [label],
    data: {hProperties: {className: ['rdx-label']}}
  }
  return [heading, ...asBlocks(contentOf(node))]
}

/** A component's children, in a plain element if links may need its id or styles its class. */
function contentOf(node: RdxComponent): RootContent[] {
  const [id, className] = [stringProp(node, 'id'), stringProp(node, 'class')]
  if (!id && !className) return node.children

  const hProperties = {id, className: className?.split(/\s+/)}
  return node.type === 'rdxTextComponent'
    ? [{type: 'emphasis', children: node.children, data: {hName: 'span', hProperties}}]
    : [
        {
          type: 'blockquote',
          children: asBlocks(node.children) as BlockContent[],
          data: {hName: 'div', hProperties}
        }
      ]
}
