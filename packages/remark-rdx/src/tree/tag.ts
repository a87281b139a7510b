import type {Node} from 'mdast'
import {readAttribute} from '../grammar/attribute.js'
import {type Fault, limitFault} from '../grammar/fault.js'
import {findTag, type TagSpan} from '../grammar/lookahead.js'
import {isComponentName} from '../grammar/names.js'
import {unescapePipes} from '../grammar/table-cell.js'
import {readBody} from '../grammar/verbatim.js'
import type {RdxAttribute, RdxError} from '../nodes.js'
import {quote} from '../shared/wording.js'
import type {Context} from './context.js'
import {dedent, Excerpt} from './excerpt.js'
import {type Range, spanning} from './source.js'

/** One tag. It stands in the tree only until the tags have been paired. */
export interface Tag extends Node {
  type: 'rdxTag'
  /** A verbatim component, with its `body`, is `empty`. */
  kind: 'open' | 'close' | 'empty'
  name: string
  attributes: RdxAttribute[]
  body?: string
  /** Its first fault, if any. All of them have been reported. */
  fault?: Fault
  position: Range
}

/** Reads the text of a tag token. A caller that has scanned that very text can pass the span. */
export function readTagToken(
  context: Context,
  text: string,
  range: Range,
  inTable: boolean,
  span: TagSpan = findTag({text, verbatim: context.settings.verbatim, quoteDepth: 0}, 0)
): Tag | RdxError {
  if (span.outcome !== 'ended') {
    const reason =
      `The tag ${quote(`<${span.shape.name}`)} never ends; ` +
      'check that each quote and brace in it is closed, and end it with `>` or `/>`'
    return context.error({ruleId: 'unfinished-tag', reason}, range)
  }
  // A verbatim component whose list item ended before its closer.
  if (span.end < text.length) return context.error(unclosedFault(span.shape.name), range)
  return readTag(context, new Excerpt(context.source, text, range), span, inTable)
}

/** Reads a tag that is known to end, and reports what is wrong in it. */
export function readTag(context: Context, excerpt: Excerpt, span: TagSpan, inTable = false): Tag {
  const {shape, start, end, bodyStart} = span
  const {limits} = context.settings
  const {kind, name, words} = shape
  const indentation = words.length > 0 && excerpt.hasLines ? excerpt.indentation(start) : 0
  const tagStart = excerpt.point(start)
  const attributes: RdxAttribute[] = []
  const faults: Array<[Fault, Range]> = []

  const slice = (from: number, to: number): string =>
    inTable ? unescapePipes(excerpt.text.slice(from, to)) : excerpt.text.slice(from, to)

  if (!isComponentName(name)) {
    const nameEnd = start + name.length + (kind === 'close' ? 2 : 1)
    faults.push([nameFault(name), excerpt.range(start, nameEnd)])
  }

  for (const [from, to] of words.slice(0, limits.attributes + 1)) {
    const text = dedent(slice(start + from, start + to), indentation)
    const position = excerpt.range(start + from, start + to)
    const read = kind === 'close' ? closerFault(name) : readAttribute(text, limits)

    if (words[limits.attributes]?.[0] === from)
      faults.push([limitFault(limits, 'attributes'), position])
    else if (!('ruleId' in read)) attributes.push(withPosition(read, position))
    // One stray quote or space leaves several bad words behind it, which are not news.
    else if (faults.length === 0 || text.includes('=')) faults.push([read, position])
  }

  const position = {start: tagStart, end: excerpt.point(end)}
  const tag: Tag = {type: 'rdxTag', kind, name, attributes, position}
  if (bodyStart !== undefined) {
    tag.kind = 'empty'
    tag.body = readBody(slice(bodyStart, excerpt.text.lastIndexOf('</', end - 2)))
  }

  for (const [fault, place] of faults) context.report(fault, place)
  if (faults[0]) tag.fault = faults[0][0]
  else warnOfDuplicates(context, attributes)
  return tag
}

/** Not with a spread, which is several times slower, and a page has many attributes. */
function withPosition({name, value, variable}: RdxAttribute, position: Range): RdxAttribute {
  return variable === undefined ? {name, value, position} : {name, variable, position}
}

function warnOfDuplicates(context: Context, attributes: RdxAttribute[]): void {
  if (attributes.length < 2) return
  const seen = new Set<string>()

  for (const attribute of attributes) {
    if (seen.has(attribute.name)) {
      const reason = `The attribute ${quote(attribute.name)} is repeated, and only the last counts; remove one`
      context.warn({ruleId: 'duplicate-attribute', reason}, spanning(attribute, attribute))
    }
    seen.add(attribute.name)
  }
}

export function unclosedFault(name: string): Fault {
  return {
    ruleId: 'unclosed-tag',
    reason:
      `${quote(`<${name}>`)} is never closed; add ${quote(`</${name}>`)} in the same block, ` +
      'end the tag with `/>`, or write `\\<` if it is text'
  }
}

function nameFault(name: string): Fault {
  const suggestion = name.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase())
  return {
    ruleId: 'invalid-name',
    reason:
      `Invalid component name ${quote(name)}, expected only letters, digits and \`_\`, ` +
      `such as ${quote(suggestion)}`
  }
}

function closerFault(name: string): Fault {
  return {
    ruleId: 'invalid-attribute',
    reason: `A closing tag has no attributes; write ${quote(`</${name}>`)}`
  }
}
