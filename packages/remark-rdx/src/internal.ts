// What the other RDX packages share with this one. It loads no parser, and it is not public: it
// changes without notice, in step with them.
export type {MdastHooks} from './before-hast.js'
export {type ComponentPayload, componentData, propProperty, propText} from './hast-data.js'
