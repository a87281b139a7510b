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
