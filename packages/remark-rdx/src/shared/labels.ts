import type {VFile} from 'vfile'

type Catalogue = Readonly<Record<string, string | undefined>>

/**
 * Translations of the words that RDX adds to a page, by their English: `{Figure: 'Abbildung'}`. A
 * function can choose by the file, whose `data.matter.lang` may name its language.
 */
export type Labels = Catalogue | ((file: VFile) => Catalogue | undefined)

/** Makes the function that translates a word for a file. A word with no translation stays. */
export function translator(labels: Labels | undefined, file: VFile): (word: string) => string {
  const catalogue = (typeof labels === 'function' ? labels(file) : labels) ?? {}
  return (word) => (Object.hasOwn(catalogue, word) ? catalogue[word] : undefined) ?? word
}
