export {rdx as default} from './integration.js'
export type {ComponentSource, Options} from './options.js'
export type {LayoutProps} from './page.js'
