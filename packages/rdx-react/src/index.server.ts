// What `index.ts` is under the `react-server` condition. It has that module's types.
import {createViewer} from 'rdx-core/view/text'
import type {ReactNode} from 'react'
import type {RdxProps} from './props.js'
import {renderRdx} from './render-rdx.js'

export function Rdx(props: RdxProps): ReactNode | Promise<ReactNode> {
  return renderRdx(props, createViewer())
}
