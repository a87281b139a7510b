import type * as original from '../../../../packages/rdx-transform/dist/citations/load.js'

/** Spelt out, so that the bundler follows. They read BibTeX. */
const libraries: Record<string, () => unknown> = {
  '@citation-js/core': () => require('@citation-js/core'),
  '@citation-js/plugin-bibtex': () => require('@citation-js/plugin-bibtex')
}

export const load: typeof original.load = <Library>(name: string) => {
  const library = libraries[name]
  if (!library) throw new Error(`Cannot load \`${name}\` in the extension; install rdx-cli`)
  return library() as Library
}
