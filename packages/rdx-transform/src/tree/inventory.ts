import type {Nodes, Root} from 'mdast'
import {isComponent} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import {kindOf} from './numbered.js'
import {walk} from './walk.js'

/** A type of node, the name of a component, or anything that gets a number. */
type Item = Nodes['type'] | Capitalize<string> | 'numbered'

const inventories = new WeakMap<Root, Set<string>>()

/**
 * Notes what a page has, in one walk, so that a transform with nothing to do needs none. It goes
 * right before the transforms: what another plugin adds after it would be missed.
 */
export function remarkInventory(): Transformer<Root> {
  return (tree) => {
    const items = new Set<string>()
    walk(tree, (node) => {
      if (node.type === 'text') return

      items.add(isComponent(node) ? node.name : node.type)
      if (kindOf(node)) items.add('numbered')
    })
    inventories.set(tree, items)
  }
}

/** Whether a page is known to have none of something. */
export function lacks(tree: Root, item: Item): boolean {
  return inventories.get(tree)?.has(item) === false
}
