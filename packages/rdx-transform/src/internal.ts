// What the other RDX packages share with this one. It is not public: it changes without notice, in
// step with them.
export {decode, encodingOf, endOf} from './files/decode.js'
export {isInside} from './files/read.js'
export type {IncludedText} from './include/places.js'
export {redirectMessages} from './include/places.js'
export {buildToc, withoutTitle} from './toc.js'
export {frontmatterPlace} from './tree/frontmatter-place.js'
export {sourceSetPattern} from './tree/html-urls.js'
export {createSlugger} from './tree/ids.js'
export {remarkInventory} from './tree/inventory.js'
export {involvesPage} from './tree/involves-page.js'
export {walk} from './tree/walk.js'
