export type {Options} from './options.js'
export {rdx as default} from './plugin.js'
