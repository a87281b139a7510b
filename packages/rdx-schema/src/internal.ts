// What the other RDX packages share with this one. It is not public: it changes without notice, in
// step with them.

export {describeValidator} from './describe-validator.js'
export type {InferComponents} from './infer-props.js'
export {typeOf} from './json.js'
export {frontmatterPlaces} from './read/frontmatter-places.js'
export {readComponents} from './read/mdast.js'
export type {ResolvedProp} from './resolve/prop.js'
export {resolveSchema} from './resolve/schema.js'
export {isStandardSchema} from './standard-schema.js'
export {createSuggester, didYouMean, suggest} from './suggest.js'
export {alternatives, withArticle} from './wording.js'
