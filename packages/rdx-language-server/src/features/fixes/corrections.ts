import {findAttribute, walk} from 'rdx-transform/internal'
import type {RdxComponent} from 'remark-rdx'
import {attributeText, isComponent} from 'remark-rdx/internal'
import type {VFileMessage} from 'vfile-message'
import {endOf, nodesAt, startOf} from '../../cursor/nodes.js'
import {readTag} from '../../cursor/read-tag.js'
import {decode} from '../../links/address.js'
import type {Page} from '../../page/page.js'
import type {Edit} from './fix.js'

/** A message's place, and what it found there. */
interface Slip {
  page: Page
  start: number
  end: number
  actual: string
}

/** Gives the edits that put `meant` in place of a slip, or none if that is not in the text as such. */
type Correction = (slip: Slip, meant: string) => Edit[]

const corrections = new Map<string | undefined, Correction>([
  ['broken-anchor', correctUrl],
  ['broken-image', correctUrl],
  ['broken-link', correctUrl],
  ['enum-value', correctValue],
  [
    'invalid-citation-style',
    (slip, meant) => correctProp(slip, 'style', meant) ?? correctMatter(slip, meant)
  ],
  ['invalid-include', (slip, meant) => correctProp(slip, 'fragment', meant) ?? []],
  ['unknown-citation', correctKey],
  ['unknown-component', correctComponent],
  ['unknown-cross-ref', correctKey],
  ['unknown-prop', correctPropName],
  ['unknown-term', (slip, meant) => correctProp(slip, 'id', meant) ?? []]
])

export function correct(
  page: Page,
  {ruleId, place, actual = ''}: VFileMessage,
  meant: string
): Edit[] {
  const [start, end] = page.text.span(place)
  return corrections.get(ruleId)?.({page, start, end, actual}, meant) ?? []
}

function correctComponent(slip: Slip, text: string): Edit[] {
  const {page, start, end} = slip
  const opener = readTag(page.text, start)
  const closer =
    opener?.end === end ? undefined : readTag(page.text, page.text.value.lastIndexOf('</', end - 1))
  return [opener, closer].flatMap((tag) => (tag ? [{...tag.name, text}] : []))
}

function correctPropName({page, start, end}: Slip, text: string): Edit[] {
  return [{start, end: start + page.text.value.slice(start, end).search(/=|$/), text}]
}

function correctValue({page, start, end}: Slip, value: string): Edit[] {
  const [name = ''] = page.text.value.slice(start, end).split('=')
  return [{start, end, text: attributeText({name, value})}]
}

function correctProp(slip: Slip, name: string, value: string): Edit[] | undefined {
  const node = componentOf(slip)
  const attribute = node && findAttribute(node, name)
  return (
    attribute && correctValue({...slip, start: startOf(attribute), end: endOf(attribute)}, value)
  )
}

/** The value of a line such as `csl: apa`. */
function correctMatter({page, start, end}: Slip, text: string): Edit[] {
  const [, key, value = ''] =
    /^([\w-]+:\s+["']?)([\w-]+)/.exec(page.text.value.slice(start, end)) ?? []
  return key ? [{start: start + key.length, end: start + key.length + value.length, text}] : []
}

/** In a cross-reference, or among the keys of a citation or of `nocite`. */
function correctKey({page, start, end, actual}: Slip, text: string): Edit[] {
  const source = page.text.value.slice(start, end)
  const keys = source.matchAll(source.includes('@') ? /(?<=@)[\w:./-]+/g : /[\w:./-]+/g)
  return [...keys]
    .filter(([key]) => key === actual)
    .map(({index}) => ({start: start + index, end: start + index + actual.length, text}))
}

function correctUrl(slip: Slip, meant: string): Edit[] {
  const [start, end] = urlSpan(slip)
  const source = slip.page.text.value.slice(start, end)

  // The text of a link may be the same as its URL, which the pipeline may have encoded.
  for (const url of [slip.actual, decode(slip.actual)]) {
    const escaped = url.replace(/[^\w\s]/g, '\\$&')
    const last = [
      ...source.matchAll(
        new RegExp(`(?<=(?:]\\(|]:|=["']?|,)\\s*<?)${escaped}(?=[\\s"')>,]|$)`, 'g')
      )
    ].at(-1)
    if (!last) continue
    const text = url === slip.actual ? meant : meant.replace(/(?:%[89a-f][\da-f])+/gi, decode)
    return [{start: start + last.index, end: start + last.index + url.length, text}]
  }
  return []
}

/** The URL of a reference link is in its definition. */
function urlSpan({page, start, end}: Slip): [number, number] {
  const link = nodesAt(page, start).find(
    (node) => startOf(node) === start && 'referenceType' in node
  )
  if (!link || !('identifier' in link)) return [start, end]

  let span: [number, number] | undefined
  walk(page.tree, (node) => {
    if (node.type === 'definition' && node.identifier === link.identifier)
      span ??= [startOf(node), endOf(node)]
  })
  return span ?? [start, end]
}

function componentOf({page, start}: Slip): RdxComponent | undefined {
  return nodesAt(page, start).findLast(isComponent)
}
