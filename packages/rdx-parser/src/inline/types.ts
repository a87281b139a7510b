import type {Heading, ListItem, Paragraph, PhrasingContent, TableCell} from 'mdast'
import type {Draft, Range} from 'remark-rdx/internal/parsing'
import type {Content} from '../block/content.js'

/** Text that is still to be parsed. */
export interface Phrasing {
  /** What gets the result as its children. */
  node: Heading | Paragraph | TableCell
  content: Content
  /** The index in the content at which it starts. */
  start: number
  /** The list item that a checkbox at its start would belong to. */
  item?: ListItem | undefined
}

/**
 * A part of a text, between two indices in it. Pieces become nodes last, because a `]` further on
 * may yet make them the description of an image, where a tag is only text.
 */
export type Piece = Delimiter | Group | Leaf | Text

interface Span {
  start: number
  end: number
}

interface Text extends Span {
  kind: 'text'
  value: string
}

/** A run of `*`, `_` or `~`. What is left of it unpaired is text. */
export interface Delimiter extends Span {
  kind: 'delimiter'
  marker: string
  canOpen: boolean
  canClose: boolean
}

export interface Leaf extends Span {
  kind: 'leaf'
  /** What it gives in the description of an image. */
  value: string
  create(position: Range): Draft
}

export interface Group extends Span {
  kind: 'group'
  pieces: Piece[]
  create(children: PhrasingContent[], position: Range): Draft
}
