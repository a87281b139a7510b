import type {RdxCitationKey} from '../nodes.js'

const entry = /^(?:([^@]*) )?@([a-zA-Z][\w:./-]*)(?: ?, ?(.*))?$/

/** A citation as an author writes it. */
export function citationText(keys: RdxCitationKey[]): string {
  const entries = keys.map(
    ({prefix, id, locator}) => `${prefix ? `${prefix} ` : ''}@${id}${locator ? `, ${locator}` : ''}`
  )
  return `[${entries.join('; ')}]`
}

/**
 * The keys in the text between a citation's brackets, or nothing if it is no citation.
 *
 *     citation ::= entry *(';' entry)
 *     entry    ::= [prefix space] '@' key [',' locator]
 */
export function readCitation(text: string): RdxCitationKey[] | undefined {
  // A backtick may open code, which holds no syntax.
  if (text.includes('`')) return
  const keys: RdxCitationKey[] = []

  for (const part of text.replace(/\s+/g, ' ').split(';')) {
    const [, prefix, id, locator] = entry.exec(part.trim()) ?? []
    if (!id) return
    keys.push({id, ...(prefix && {prefix}), ...(locator && {locator})})
  }
  return keys
}
