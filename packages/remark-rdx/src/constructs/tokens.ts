import type {} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    /** An empty token at the start, which brings the source to the mdast extension. */
    rdxDocument: 'rdxDocument'
    /** An empty token before a paragraph that starts on a lazy line. */
    rdxLazy: 'rdxLazy'
    // As in micromark-extension-math, for mdast-util-math to read.
    mathFlow: 'mathFlow'
    mathFlowFence: 'mathFlowFence'
    mathFlowFenceMeta: 'mathFlowFenceMeta'
    mathFlowFenceSequence: 'mathFlowFenceSequence'
    mathFlowValue: 'mathFlowValue'
    rdxTag: 'rdxTag'
    /** `{$a}`, `{@a}` or `[@a]`, well formed or not. */
    rdxReference: 'rdxReference'
    rdxMathText: 'rdxMathText'
    rdxCodeHint: 'rdxCodeHint'
    rdxDescription: 'rdxDescription'
    rdxDescriptionPrefix: 'rdxDescriptionPrefix'
    /** The `![` that nests past the limit. */
    rdxImageTooDeep: 'rdxImageTooDeep'
    /** The first delimiter of emphasis that nests past the limit. */
    rdxTooDeep: 'rdxTooDeep'
    /** The part of one of the above that is on one line. */
    rdxValue: 'rdxValue'
  }

  interface Token {
    _rdxSource?: string
  }
}
