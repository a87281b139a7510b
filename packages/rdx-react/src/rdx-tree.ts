import type {Root} from 'mdast'
import {createViewer} from 'rdx-core/view/tree'
import type {Schema} from 'rdx-schema'
import type {ReactNode} from 'react'
import type {RdxProps} from './props.js'
import {useRdx} from './use-rdx.js'

/** Renders an RDX document from its parsed tree. It brings no Markdown parser. */
export function Rdx<const Defined extends Schema = Schema>(
  props: RdxProps<Defined, Root>
): ReactNode {
  return useRdx(props as RdxProps, createViewer)
}
