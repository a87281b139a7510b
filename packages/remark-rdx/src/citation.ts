import type {RdxCitationKey} from './nodes.js'

/** A citation as an author writes it. */
export function citationText(keys: RdxCitationKey[]): string {
  const entries = keys.map(
    ({prefix, id, locator}) => `${prefix ? `${prefix} ` : ''}@${id}${locator ? `, ${locator}` : ''}`
  )
  return `[${entries.join('; ')}]`
}
