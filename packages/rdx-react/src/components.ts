import type {ElementType} from 'react'

/** React components by their names in documents. A lowercase name overrides that element. */
export type Components = Readonly<Record<string, ElementType | undefined>>
