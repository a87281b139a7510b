// What the other RDX packages share with this one. It loads no Markdown parser, and it is not
// public: it changes without notice, in step with them.

export {attachLast} from './attachers.js'
export type {MdastHooks} from './before-hast.js'
export {failOnErrors, rdxErrors, treeLine} from './fail.js'
export {type FenceInfo, parseFenceInfo} from './grammar/fence-info.js'
export {isAttributeName, isComponentName} from './grammar/names.js'
export {escapePipes, unescapePipes} from './grammar/table-cell.js'
export {replaceVariables, variablePathSource} from './grammar/variable.js'
export {attributeText, jsonText} from './handlers/attribute.js'
export {type ComponentPayload, componentData, propProperty, propText} from './hast-data.js'
export {isMdxCompiler, isMdxPage} from './hosts/mdx.js'
export {type Labels, translator} from './labels.js'
export {resolveOptions} from './options.js'
export {printable} from './printable.js'
export {isRecord} from './record.js'
export {whyReserved} from './reserved-props.js'
export {takeMatter} from './tree/frontmatter.js'
