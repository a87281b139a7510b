// What the language server shares with this package. It is not public. It is apart from the other
// internals, since it loads the parsers of bibliographies.
export type {Entry} from './item.js'
export {createLibrarian} from './library.js'
export {fieldText} from './phrasing.js'
