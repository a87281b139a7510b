// GFM's addresses without brackets: `www.example.com`, `https://example.com`, `a@example.com`.

import type {Parent} from 'mdast'
import {gfmAutolinkLiteralFromMarkdown} from 'mdast-util-gfm-autolink-literal'
import {type Context, finishAutolinks, linkAddressesByWord} from 'remark-rdx/internal/parsing'
import {addAddress} from './autolink.js'
import type {InlineState} from './state.js'

const candidate = /(?<![\w+./-])[\w+.-]+@|https?:\/\/|www\./gi
const email = /(?<![\w+./-])[\w+.-]+@([\w-]*(?:\.[a-z\d][\w-]*)*)/iy
const protocol = /(?<![a-z])https?:\/\//iy
const www = /(?<![^(*_[\]~ \t\r\n])(?=www\.[\s\S])/iy
const punctuation = /[\p{P}\p{S}]/u
const whitespace = /\s/
/** Punctuation, which is no part of an address if `afterTrail` follows it. */
const trail = /(?:[!"')*,.:;?_~]|&[a-z]+;|\](?![([]))*/iy
const afterTrail = /\][([]|[<\s]|$/y

/** The next index at which an address may start, or the end of the text. */
export function findAddress(text: string, start: number): number {
  candidate.lastIndex = start
  return candidate.exec(text)?.index ?? text.length
}

export function literalAutolink(state: InlineState, start: number): number | undefined {
  // It may be the text of a link.
  if (state.brackets.length > 0) return

  email.lastIndex = start
  const domain = email.exec(state.text)?.[1]
  if (domain?.includes('.') && /[a-z]/i.test(domain.slice(-1))) {
    return addAddress(state, start, email.lastIndex, 'mailto:', 0)
  }

  const afterProtocol = state.match(protocol, start)
  if (afterProtocol && !canStartDomain(state.text.charAt(afterProtocol))) return
  const domainStart = afterProtocol ?? state.match(www, start)
  const domainEnd = domainStart === undefined ? undefined : findDomainEnd(state, domainStart)
  if (domainEnd === undefined) return
  return addAddress(state, start, findPathEnd(state, domainEnd), afterProtocol ? '' : 'http://', 0)
}

function canStartDomain(character: string): boolean {
  return character > ' ' && character !== '\x7f' && !endsDomain(character) && character !== '-'
}

function endsDomain(character: string): boolean {
  return whitespace.test(character) || (character !== '-' && punctuation.test(character))
}

/** A domain has no `_` in its last two parts. */
function findDomainEnd(state: InlineState, start: number): number | undefined {
  const {text} = state
  if (start < state.badDomain) return
  let [lastButOne, last, underscore] = [start, start, -1]
  let inside = start
  let index = start

  for (; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '.' || character === '_') {
      if (index >= inside) inside = skipInnerPunctuation(state, index)
      if (index === inside) break
      if (character === '_') underscore = index
      else [lastButOne, last] = [last, index + 1]
    } else if (endsDomain(character)) break
  }

  if (underscore < lastButOne) return index
  state.badDomain = lastButOne
  return undefined
}

function findPathEnd(state: InlineState, start: number): number {
  const {text} = state
  let depth = 0
  let inside = start
  let index = start

  for (; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '(') depth++
    else if (character === ')' && depth > 0) depth--
    else if ('!"&\')*,.:;<?]_~'.includes(character)) {
      if (index >= inside) inside = skipInnerPunctuation(state, index)
      if (index === inside) break
      if (character === ')') depth--
    } else if (whitespace.test(character)) break
  }
  return index
}

/** The end of the punctuation at an index if more of the address follows it, and else that index. */
function skipInnerPunctuation(state: InlineState, start: number): number {
  const end = state.match(trail, start) as number
  return state.match(afterTrail, end) === undefined ? Math.max(end, start + 1) : start
}

const transforms = gfmAutolinkLiteralFromMarkdown().transforms ?? []

/** GFM finds the rest in the finished text, where escapes are resolved. */
export function linkAddresses({source}: Context, node: Parent): void {
  for (const transform of transforms) linkAddressesByWord(node, transform)
  finishAutolinks(source, node)
}
