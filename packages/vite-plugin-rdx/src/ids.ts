// A document is several modules, so that a bundler can take one and leave the others:
//
//   post.rdx             re-exports the metadata and one of the last two
//   post.rdx?metadata    `metadata` and `toc`
//   post.rdx?component   the React or Svelte component
//   post.rdx?html        a string

const queries = ['metadata', 'component', 'html'] as const

export type Part = 'entry' | (typeof queries)[number]

/** Vite's own queries, with which a file is not a document. */
const foreign = ['raw', 'url']

/** Matches the id of any module of a document, or only that of `part`. */
export function idPattern(extensions: readonly string[], part?: Part): RegExp {
  const endings = extensions.join('|').replaceAll('.', '\\.')
  const others = part === 'entry' ? [...foreign, ...queries] : foreign
  const wanted = part && part !== 'entry' ? `(?=${hasQuery([part])})` : ''
  return new RegExp(`^(?!${hasQuery(others)})${wanted}[^\\0?]+(?:${endings})(?:\\?|$)`)
}

function hasQuery(names: readonly string[]): string {
  return `[^?]*\\?(?:.*&)?(?:${names.join('|')})(?:[&=]|$)`
}

export function parseId(id: string): {path: string; part: Part} {
  const [path = '', search] = id.split('?')
  const query = new URLSearchParams(search)
  return {path, part: queries.find((name) => query.has(name)) ?? 'entry'}
}
