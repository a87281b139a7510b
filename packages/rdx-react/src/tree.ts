export type {Fault, Parsed} from 'rdx-core/view'
export type {Components} from './components.js'
export type {RdxProps} from './props.js'
export {Rdx} from './rdx-tree.js'
