export type {Fault, Parsed} from 'rdx-core/view'
export {Rdx} from './rdx/from-tree.js'
export type {Components, RdxProps} from './rdx/props.js'
export {getNode} from './view/node-context.js'
