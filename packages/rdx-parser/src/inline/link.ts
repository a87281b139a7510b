// Links and images. A `[` waits on a stack, and its `]` looks at what follows.

import type {PhrasingContent, Reference, Resource} from 'mdast'
import {constants} from 'micromark-util-symbol'
import {type Draft, imageDepthFault, maxImageDepth, type Range} from 'remark-rdx/internal/parsing'
import {findDestinationEnd, readDestination} from '../link/destination.js'
import {association, findLabelEnd, normalizeLabel} from '../link/label.js'
import {readTitle, TitleFinder} from '../link/title.js'
import {skipWhitespace} from '../link/whitespace.js'
import {pairDelimiters} from './emphasis.js'
import {addFootnoteCall} from './footnote.js'
import {toText} from './nodes.js'
import type {Bracket, InlineState} from './state.js'

/** Where a link goes, and where it ends. */
type Target = {end: number} & ({resource: Required<Resource>} | {reference: Reference})

export function openLink(state: InlineState, start: number): number {
  return open(state, start, false)
}

export function openImage(state: InlineState, start: number): number | undefined {
  if (state.text[start + 1] !== '[') return
  if (++state.openImages <= maxImageDepth) return open(state, start, true)

  // Past the limit, the brackets that were open are text.
  state.brackets.length = state.openImages = 0
  const error = state.document.context.error(imageDepthFault, state.range(start, start + 2))
  return state.addLeaf(start, start + 2, '![', () => error)
}

function open(state: InlineState, start: number, isImage: boolean): number {
  const value = isImage ? '![' : '['
  const end = state.add({kind: 'text', start, end: start + value.length, value})
  state.brackets.push({piece: state.pieces.length - 1, start, isImage, isAroundLink: false})
  state.lastBracket = start
  return end
}

export function closeBracket(state: InlineState, index: number): number | undefined {
  const bracket = state.brackets.pop()
  if (bracket?.isImage) state.openImages--
  // Links do not nest.
  if (!bracket || (bracket.isAroundLink && !bracket.isImage)) return

  // No definition has a bracket in its label.
  const labelStart = bracket.start + (bracket.isImage ? 2 : 1)
  const label =
    state.lastBracket === bracket.start ? state.text.slice(labelStart, index) : undefined
  const target = findResource(state, index + 1) ?? findReference(state, index + 1, label)
  if (target) return addLink(state, bracket, index, target)

  // `![^note]` is an exclamation and a footnote.
  const id = bracket.isImage && label && !/[ \t\r\n]/.test(label) ? normalizeLabel(label) : ''
  if (id[0] !== '^' || !state.document.footnotes.has(id.slice(1))) return
  state.pieces.length = bracket.piece
  state.plainStart = bracket.start
  return addFootnoteCall(state, bracket.start + 1, index + 1)
}

/** `(url "title")` */
function findResource(state: InlineState, start: number): Target | undefined {
  const {text} = state
  if (text[start] !== '(') return

  const urlStart = skipWhitespace(text, start + 1)
  const {linkResourceDestinationBalanceMax: maxDepth} = constants
  const urlEnd = text[urlStart] === ')' ? urlStart : findDestinationEnd(text, urlStart, maxDepth)
  if (urlEnd === undefined) return

  const titleStart = skipWhitespace(text, urlEnd)
  let titleEnd = titleStart
  if (titleStart > urlEnd) {
    state.titles ??= new TitleFinder(text)
    titleEnd = state.titles.findEnd(titleStart) ?? titleStart
  }
  const last = skipWhitespace(text, titleEnd)
  if (text[last] !== ')') return

  const title = readTitle(text.slice(titleStart, titleEnd))
  return {end: last + 1, resource: {title, url: readDestination(text.slice(urlStart, urlEnd))}}
}

/** `[label]`, `[]` or nothing, if the label, or else the link's own text, is defined. */
function findReference(
  {text, document: {definitions}}: InlineState,
  start: number,
  own: string | undefined
): Target | undefined {
  if (definitions.size === 0) return
  let [end, label] = [start, own]
  let referenceType: Reference['referenceType'] = 'shortcut'

  if (text.startsWith('[]', start)) {
    end += 2
    referenceType = 'collapsed'
  } else if (text[start] === '[') {
    end = findLabelEnd(text, start) ?? start
    label = end > start ? text.slice(start + 1, end - 1) : undefined
    referenceType = 'full'
  }

  if (label === undefined || !definitions.has(normalizeLabel(label))) return
  const {identifier, label: decoded} = association(label)
  return {end, reference: {label: decoded, identifier, referenceType}}
}

function addLink(state: InlineState, bracket: Bracket, index: number, target: Target): number {
  const {start} = bracket
  const {end} = target
  state.skip(index, end)
  const pieces = pairDelimiters(state, state.pieces.splice(bracket.piece + 1), '~')
  state.pieces.pop()

  if (bracket.isImage) {
    const alt = toText(state, pieces)
    return state.addLeaf(start, end, alt, (position) =>
      'resource' in target
        ? {type: 'image', ...target.resource, alt, position}
        : {type: 'imageReference', alt, position, ...target.reference}
    )
  }

  markAroundLink(state.brackets)
  const create = (children: PhrasingContent[], position: Range): Draft =>
    'resource' in target
      ? {type: 'link', title: target.resource.title, url: target.resource.url, children, position}
      : {type: 'linkReference', children, position, ...target.reference}
  return state.add({kind: 'group', start, end, pieces, create})
}

function markAroundLink(brackets: Bracket[]): void {
  for (let index = brackets.length - 1; index >= 0; index--) {
    const bracket = brackets[index] as Bracket
    if (bracket.isAroundLink) return
    bracket.isAroundLink = true
  }
}
