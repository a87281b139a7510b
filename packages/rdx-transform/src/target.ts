import type {Paragraph, PhrasingContent, Root, RootContent} from 'mdast'
import type {RdxComponent} from 'remark-rdx'
import {propText} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import type {MediumOption} from './shared/options.js'
import {
  asBlocks,
  contentOf,
  findAttribute,
  replaceComponents,
  setProp,
  stringProp
} from './tree/component.js'
import {text} from './tree/nodes.js'
import {walk} from './tree/walk.js'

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
      if ((medium === 'web' || medium === 'print') && medium !== target) return dropped(node)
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

/** What stays of a component that is left out: its definitions, which hold for the whole page. */
function dropped(node: RdxComponent): RootContent[] {
  const definitions: RootContent[] = []
  walk(node, (each) => {
    if (each.type !== 'definition' && each.type !== 'footnoteDefinition') return true
    definitions.push(each)
    return false
  })
  return definitions
}
