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

/** A short quotation of an author's text, on one line, for a message. */
export function quote(text: string): string {
  const line = text.slice(0, 200).replace(/[\s\p{Cc}]+/gu, ' ')
  const characters = [...line]
  return `\`${characters.length > 48 ? `${characters.slice(0, 47).join('')}…` : line}\``
}

/** Whether data nests deeper than `depth` levels, which data that holds itself does too. */
export function isDeeperThan(value: unknown, depth: number): boolean {
  let level = new Set<object>(isContainer(value) ? [value] : [])
  for (let seen = 0; level.size > 0; seen++) {
    if (seen >= depth) return true
    const next = new Set<object>()
    for (const container of level) {
      for (const item of Object.values(container)) if (isContainer(item)) next.add(item)
    }
    level = next
  }
  return false
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/i.test(error.message)
}
