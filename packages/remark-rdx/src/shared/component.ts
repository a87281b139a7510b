import type {Node} from 'unist'
import type {RdxComponent} from '../nodes.js'

export function isComponent(node: Node): node is RdxComponent {
  return node.type === 'rdxFlowComponent' || node.type === 'rdxTextComponent'
}
