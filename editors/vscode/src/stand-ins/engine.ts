import type * as original from '../../../../packages/rdx-transform/dist/citations/engine.js'

/** Nobody reads a citation's text here. The entries are kept, since a link may lead to one. */
export const formatter: typeof original.formatter = () => (citations, works) => ({
  inNotes: false,
  citations: citations.map((cites) => cites.map(({id}) => id).join('; ')),
  entries: works.map((work) => ({work, html: ''}))
})
