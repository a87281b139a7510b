import type {Root} from 'mdast'
import FromText from './FromText.svelte'
import type {RdxComponent} from './props.js'

/** Renders an RDX document, from its text or its parsed tree. */
export const Rdx = FromText as unknown as RdxComponent<string | Root>
