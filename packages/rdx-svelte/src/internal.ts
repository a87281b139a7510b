// For the modules that vite-plugin-rdx writes. There is no parser and no pipeline behind it.
export type {RdxComponents, RdxSnippets} from './view/overrides.js'
export {View, type ViewProps} from './view/view.js'
