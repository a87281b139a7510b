import type * as original from '../../../../packages/rdx-transform/dist/citations/catalogue.js'

/** The bundler puts them in. */
declare const citationStyleNames: string[]

const styles = new Map(citationStyleNames.map((name) => [name, '']))

/** The names alone, which is enough to tell a misspelt style. */
export const catalogue: typeof original.catalogue = () => styles
