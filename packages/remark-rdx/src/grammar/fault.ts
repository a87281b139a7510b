import type {Limits} from '../options.js'

/** Something wrong with a document, not yet tied to a place. */
export interface Fault {
  ruleId: string
  reason: string
}

const limitText: Record<keyof Limits, (limit: number) => string> = {
  size: (limit) => `The document is larger than the limit of ${limit} bytes; split it`,
  depth: (limit) => `Nesting is deeper than the limit of ${limit} levels; flatten it`,
  attributes: (limit) => `The tag has more than the limit of ${limit} attributes; use fewer`
}

export function limitFault(limits: Limits, name: keyof Limits): Fault {
  const reason = `${limitText[name](limits[name])}, or raise \`limits.${name}\``
  return {ruleId: 'limit-exceeded', reason}
}
