import type {Fault} from 'rdx-core/view'
import type {Schema} from 'rdx-schema'
import type {InferComponents} from 'rdx-schema/internal'
import type {ComponentType, ElementType, JSX, ReactNode} from 'react'

/**
 * React components by their names in documents. A lowercase name overrides that element, and a
 * value may be a tag name.
 *
 * @typeParam Defined A schema, from which its components get the types of their props.
 */
export type Components<Defined extends Schema = Schema> = Table &
  Overrides<JSX.IntrinsicElements> &
  Overrides<InferComponents<Defined>>

export type Table = Readonly<Record<string, ElementType | undefined>>

type Overrides<Props> = {
  readonly [Name in keyof Props]?:
    | ComponentType<Props[Name] & {children?: ReactNode}>
    | keyof JSX.IntrinsicElements
    | undefined
}

/** Shows something that could not be rendered, in its place. */
export type ErrorComponent = ComponentType<Fault>
