import type {Root} from 'mdast'
import FromTree from './FromTree.svelte'
import type {RdxComponent} from './props.js'

/** Renders an RDX document from its parsed tree. It brings no Markdown parser. */
export const Rdx = FromTree as unknown as RdxComponent<Root>
