// What the modules that build adapters make call. It is not public, and may change in any release.
export type {Table as Components} from './components.js'
export {renderView} from './render-view.js'
