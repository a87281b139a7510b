import {createViewer} from 'rdx-core/view/text'
import type {Schema} from 'rdx-schema'
import type {ReactNode} from 'react'
import type {RdxProps} from './props.js'
import {useRdx} from './use-rdx.js'

/** Renders an RDX document, from its text or its parsed tree. */
export function Rdx<const Defined extends Schema = Schema>(props: RdxProps<Defined>): ReactNode {
  return useRdx(props as RdxProps, createViewer)
}
