// What the other RDX packages share with this one. It is not public: it changes without notice, in
// step with them.
export {decode, encodingOf, endOf} from './files/decode.js'
export {isInside} from './files/read.js'
export {frontmatterPlace} from './frontmatter-place.js'
export {sourceSetPattern} from './html-urls.js'
export {createSlugger} from './ids.js'
export type {IncludedText} from './include/places.js'
export {redirectMessages} from './include/places.js'
export {remarkInventory} from './inventory.js'
export {involvesPage} from './involves-page.js'
export {buildToc, withoutTitle} from './toc.js'
export {walk} from './walk.js'
