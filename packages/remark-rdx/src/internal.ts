// What the other RDX packages share with this one. It loads no Markdown parser, and it is not
// public: it changes without notice, in step with them.

export {citationText} from './grammar/citation.js'
export {isDeeperThan, isStackOverflow} from './grammar/depth.js'
export type {Fault} from './grammar/fault.js'
export {type FenceInfo, parseFenceInfo} from './grammar/fence-info.js'
export {createHtmlTextFinder} from './grammar/html-text.js'
export {startsLikeTag} from './grammar/lookahead.js'
export {createMathScanner} from './grammar/math.js'
export {readMacroSignature} from './grammar/math-macros.js'
export {isAttributeName, isComponentName} from './grammar/names.js'
export {runsOut, scan} from './grammar/scanner.js'
export {escapePipes, unescapePipes} from './grammar/table-cell.js'
export {createTagScanner} from './grammar/tag-scanner.js'
export {
  isVariablePath,
  replaceVariables,
  targetSource,
  variablePathSource
} from './grammar/variable.js'
export {createBodyScanner, readBody} from './grammar/verbatim.js'
export {readYaml} from './grammar/yaml.js'
export {attributeText, jsonText} from './handlers/attribute.js'
export {type ComponentPayload, componentData, propProperty, propText} from './hast-data.js'
export {isMdxCompiler, isMdxPage} from './hosts/mdx.js'
export {resolveOptions} from './options.js'
export {attachLast} from './processor/attachers.js'
export type {MdastHooks} from './processor/before-hast.js'
export {remarkRdxTree} from './processor/tree-plugin.js'
export {isComponent} from './shared/component.js'
export {failOnErrors} from './shared/fail.js'
export {type Labels, translator} from './shared/labels.js'
export {isLoose} from './shared/loose.js'
export {addMessage, inPageOrder, rdxErrors, treeLine} from './shared/messages.js'
export {allReady, type Pending, whenReady} from './shared/pending.js'
export {printable} from './shared/printable.js'
export {isRecord} from './shared/record.js'
export {allowedProps, whyReserved} from './shared/reserved-props.js'
export {excerpt, messageOf, quote, unicodeEscape} from './shared/wording.js'
export {peekMatter, takeMatter} from './tree/frontmatter.js'
export {updateSpread} from './tree/list.js'
