export {rdxFromMarkdown} from './from-markdown.js'
export type {
  DefList,
  DefListDescription,
  DefListTerm,
  RdxAttribute,
  RdxCitation,
  RdxCitationKey,
  RdxComponent,
  RdxCrossRef,
  RdxError,
  RdxFlowComponent,
  RdxTextComponent,
  RdxValue,
  RdxVariable
} from './nodes.js'
export type {Limits, Options} from './options.js'
export {remarkRdx as default} from './plugin.js'
export {rdx} from './syntax.js'
export {rdxToMarkdown} from './to-markdown.js'
