// schema.json is generated from these types and their comments: `npm run schema`.
import type {MathExpression} from './math/nodes.js'

/** An RDX document. */
export interface Root extends Parent {
  type: 'root'
  /** `null` when the document has none, or none that can be read. */
  frontmatter: Record<string, unknown> | null
}

/**
 * Any node but the root.
 *
 * @discriminator type
 */
export type Node =
  | Citation
  | CodeBlock
  | CodeInline
  | Component
  | Container
  | CrossRef
  | ErrorNode
  | Footnote
  | Heading
  | Image
  | Link
  | List
  | ListItem
  | MathDisplay
  | MathInline
  | Table
  | Text
  | Variable

/** A range of the source. */
export interface Position {
  start: Point
  /** Exclusive. */
  end: Point
}

export interface Point {
  /**
   * @asType integer
   * @minimum 1
   */
  line: number
  /**
   * In UTF-16 units, as editors count.
   *
   * @asType integer
   * @minimum 1
   */
  column: number
  /**
   * In UTF-8 bytes, after any byte order mark.
   *
   * @asType integer
   * @minimum 0
   */
  offset: number
}

interface Placed {
  position: Position
}

interface Parent extends Placed {
  children: Node[]
}

/** A node that has nothing but children. Those of `html` are one `text`. */
export interface Container extends Parent {
  type:
    | 'blockquote'
    | 'definition_description'
    | 'definition_list'
    | 'definition_term'
    | 'emphasis'
    | 'html'
    | 'paragraph'
    | 'strikethrough'
    | 'strong'
    | 'table_cell'
    | 'table_row'
    | 'thematic_break'
}

export interface Heading extends Parent {
  type: 'heading'
  depth: 1 | 2 | 3 | 4 | 5 | 6
}

export interface List extends Parent {
  type: 'list'
  ordered: boolean
  /** The first number of an ordered list. Not in the specification. */
  start?: number
}

/** In a tight list, it holds no paragraph. */
export interface ListItem extends Parent {
  type: 'list_item'
  /** Present on a task. */
  checked?: boolean
}

/** Its first row is the head. */
export interface Table extends Parent {
  type: 'table'
  /** For each column. Not in the specification. */
  align?: Array<'left' | 'center' | 'right' | null>
}

export interface Text extends Placed {
  type: 'text'
  value: string
  /** Present on a hard line break, whose value is a line feed. Not in the specification. */
  hard?: true
}

export interface CodeInline extends Placed {
  type: 'code_inline'
  value: string
  lang?: string
}

export interface CodeBlock extends Placed {
  type: 'code_block'
  /** With its last line feed. */
  value: string
  lang?: string
  title?: string
  /** Line numbers: sorted and unique. */
  highlight?: number[]
  showLineNumbers?: boolean
  diff?: boolean
  caption?: string
  /** The rest of the info string. */
  meta?: string
}

export interface Link extends Parent {
  type: 'link'
  url: string
  title?: string
}

export interface Image extends Parent {
  type: 'image'
  url: string
  title?: string
  alt?: string
}

/** A reference has no children. */
export interface Footnote extends Parent {
  type: 'footnote_definition' | 'footnote_reference'
  label: string
}

export interface Component extends Parent {
  type: 'component'
  /** @pattern ^[A-Z][a-zA-Z0-9_]*$ */
  name: string
  isInline: boolean
  /** In source order. Of two with one name, the last counts. */
  attributes: Attribute[]
  /** The text of a verbatim component, which has no children. Not in the specification. */
  rawContent?: string
}

export interface Attribute extends Placed {
  name: string
  /** A JSON object can look like a variable: `isVariableAttribute` tells them apart. */
  value: string | number | boolean | null | unknown[] | Record<string, unknown> | Variable
}

export interface Variable extends Placed {
  type: 'variable'
  path: string
}

export interface CrossRef extends Placed {
  type: 'cross_ref'
  target: string
}

export interface Citation extends Placed {
  type: 'citation'
  /** @minItems 1 */
  keys: CitationKey[]
}

export interface CitationKey {
  id: string
  prefix?: string
  locator?: string
}

interface Formula extends Placed {
  /** The LaTeX as it was written. */
  raw: string
  /** The same, parsed, with macros expanded. */
  tree: MathExpression
}

export interface MathInline extends Formula {
  type: 'math_inline'
}

export interface MathDisplay extends Formula {
  type: 'math_display'
  label?: string
}

/** A fault, in the place of the text that has it. */
export interface ErrorNode extends Placed {
  type: 'error'
  message: string
  rawContent: string
}
