import type {BlockContent, DefinitionContent, Literal, Node, Parent, PhrasingContent} from 'mdast'
import type {Position} from 'unist'
import type {} from 'vfile'

// These register the math nodes and `hName`. An empty import would not reach the declarations.
export type {} from 'mdast-util-math'
export type {} from 'mdast-util-to-hast'

/** What an attribute can hold: JSON. */
export type RdxValue = string | number | boolean | null | RdxValue[] | {[key: string]: RdxValue}

/** An attribute with a value: `a="x"`, `a={2}`, `a={{"k": 1}}` or a bare `a`. */
interface RdxValueAttribute {
  name: string
  value: RdxValue
  variable?: never
  position?: Position | undefined
}

/** An attribute that names a variable: `a={$path}`. */
interface RdxVariableAttribute {
  name: string
  variable: string
  value?: never
  position?: Position | undefined
}

export type RdxAttribute = RdxValueAttribute | RdxVariableAttribute

interface ComponentFields extends Parent {
  name: string
  /** In source order. Of two with one name, the last counts. */
  attributes: RdxAttribute[]
  /** The text of a verbatim component, which has no children. */
  body?: string | undefined
}

/** A block component. Its children are blocks, or phrasing when its tags hug its text. */
export interface RdxFlowComponent extends ComponentFields {
  type: 'rdxFlowComponent'
  children: Array<BlockContent | DefinitionContent | PhrasingContent>
}

/** A component inside a sentence. */
export interface RdxTextComponent extends ComponentFields {
  type: 'rdxTextComponent'
  children: PhrasingContent[]
}

export type RdxComponent = RdxFlowComponent | RdxTextComponent

/** `{$site.name}` */
export interface RdxVariable extends Node {
  type: 'rdxVariable'
  path: string
}

/** `{@fig:curve}` */
export interface RdxCrossRef extends Node {
  type: 'rdxCrossRef'
  target: string
}

export interface RdxCitationKey {
  id: string
  prefix?: string | undefined
  locator?: string | undefined
}

/** `[see @doodson1921, p. 4; @other]` */
export interface RdxCitation extends Node {
  type: 'rdxCitation'
  keys: RdxCitationKey[]
}

/** A fault. `value` is the source text that it stands for, so that nothing is lost. */
export interface RdxError extends Literal {
  type: 'rdxError'
  ruleId: string
  message: string
}

export interface DefList extends Parent {
  type: 'defList'
  children: Array<DefListTerm | DefListDescription>
}

export interface DefListTerm extends Parent {
  type: 'defListTerm'
  children: PhrasingContent[]
}

export interface DefListDescription extends Parent {
  type: 'defListDescription'
  children: Array<BlockContent | DefinitionContent>
}

/** A message of the parser, kept on the root as plain JSON until `run` puts it on a file. */
export interface Finding {
  ruleId: string
  reason: string
  fatal: boolean
  place: Position
}

declare module 'mdast' {
  interface RootContentMap {
    rdxFlowComponent: RdxFlowComponent
    rdxTextComponent: RdxTextComponent
    rdxVariable: RdxVariable
    rdxCrossRef: RdxCrossRef
    rdxCitation: RdxCitation
    rdxError: RdxError
    defList: DefList
    defListTerm: DefListTerm
    defListDescription: DefListDescription
  }

  interface BlockContentMap {
    rdxFlowComponent: RdxFlowComponent
    rdxError: RdxError
    defList: DefList
  }

  interface PhrasingContentMap {
    rdxTextComponent: RdxTextComponent
    rdxVariable: RdxVariable
    rdxCrossRef: RdxCrossRef
    rdxCitation: RdxCitation
    rdxError: RdxError
  }

  interface InlineCode {
    /** The hint in `` `x`{sql} ``. */
    lang?: string | undefined
  }

  interface RootData {
    /** What the parser found wrong. Absent when there is nothing. */
    rdxFindings?: Finding[] | undefined
    /** The tree is of a text that is still arriving. */
    rdxPartial?: boolean | undefined
    /** The frontmatter, when a host has taken it out of the text. */
    rdxFrontmatter?: Yaml | undefined
  }
}

declare module 'mdast-util-math' {
  interface Math {
    /** The label in `$$ {#eq:a}`. */
    label?: string | undefined
  }
}

declare module 'vfile' {
  interface DataMap {
    /** The frontmatter, `{}` when there is none. */
    matter: Record<string, unknown>
    /** The text is still arriving, so a fault may yet be mended, and must not stop the run. */
    rdxPartial: boolean
  }
}
