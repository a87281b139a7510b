import {parse, type ValueNode} from '@humanwhocodes/momoa'
import type {Span} from '../span.js'

export type JsonPath = ReadonlyArray<string | number>

/** Each browser words the error of `JSON.parse` in its own way, and not all give its place. */
export function locateSyntaxError(text: string, reason: string): Span & {message: string} {
  let from = Number(/at position (\d+)/.exec(reason)?.[1] ?? 0)
  try {
    parse(text)
  } catch (error) {
    from = Object(error).offset ?? from
  }

  const found = /^(?:[\w"]+|.)/u.exec(text.slice(from, from + 20))?.[0]
  const what = found ? `\`${found}\`` : from < text.length ? 'line break' : 'end'
  return {
    message: `Invalid JSON: unexpected ${what}; check the commas, double quotes and brackets up to here`,
    from,
    to: from + (found?.length ?? 0)
  }
}

/** The last key or item on `path` that the text has. */
export function locateKey(text: string, path: JsonPath): Span {
  const start = text.search(/\S/)
  let span = {from: start, to: start + 1}
  let node = path.length > 0 ? parse(text).body : undefined

  for (const step of path) {
    const child = node && childAt(node, step)
    if (!child) break
    const {loc} = 'name' in child ? child.name : child
    span = {from: loc.start.offset, to: loc.end.offset}
    node = child.value
  }
  return span
}

function childAt(node: ValueNode, step: string | number) {
  if (node.type === 'Array') return node.elements[Number(step)]
  if (node.type !== 'Object') return undefined
  // Of two keys with one name, the last counts.
  return node.members.findLast(({name}) => name.type === 'String' && name.value === step)
}
