import type {Nodes, Root} from 'hast'
import {isMdxCompiler} from 'remark-rdx/internal'
import type {Processor, Transformer} from 'unified'
import {fillAttributes} from './jsx/attributes.js'
import {forMdx} from './jsx/elements.js'
import {placeMissingComponents} from './jsx/missing-components.js'
import type {Options} from './options.js'
import {resolveOptions} from './settings.js'
import {createTransformer} from './transform.js'

/**
 * Renders RDX components and variables, and cleans what the author wrote.
 *
 * It gives a new tree, so the one it got can be rendered again with other variables.
 */
export function rehypeRdx(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  const settings = {...resolveOptions(options ?? {}), fillAttributes}
  const compilesMdx = isMdxCompiler(this)
  const jsx = settings.jsx ?? compilesMdx
  const noteUses = compilesMdx ? placeMissingComponents(this) : undefined
  const transform = createTransformer(this, settings, (rendered, state) => {
    if (!jsx && !compilesMdx) return rendered
    const {tree, uses} = forMdx(rendered, jsx, state)
    noteUses?.(state.file, uses)
    return tree
  })
  return (tree, file) => transform(copyNode(tree), file)
}

/** Copies as much as rendering changes. */
function copyNode<Node extends Nodes>(node: Node): Node {
  const copy: Nodes = {...node}
  if ('children' in copy) copy.children = (copy as Root).children.map(copyNode)
  if (copy.type === 'element') {
    copy.properties = {...copy.properties}
    if (copy.content) copy.content = copyNode(copy.content)
  }
  return copy as Node
}
