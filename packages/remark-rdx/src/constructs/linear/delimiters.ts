// For each closing `*`, `_` or `~`, micromark walks back over all events, and for each pair it moves
// all later ones. In a long text, this pairs them in its place.

import {types} from 'micromark-util-symbol'
import type {Construct, Event, Point, Token, TokenizeContext, TokenType} from 'micromark-util-types'
import {pairRuns, type Run} from '../../grammar/delimiters.js'
import {joinLastData} from './data.js'

interface Sequence extends Run {
  token: Token
}

/** Finished events, or a run of delimiters. */
type Item = Event[] | Sequence

/** The events inside finished spans. They wait here, or each span around them would walk them again. */
type Contents = Map<Token, Event[]>

const manyEvents = 500

export const pairAttention = pairing('attentionSequence')
export const pairStrikethrough = pairing('strikethroughSequenceTemporary')

function pairing(type: string): (construct: Construct) => Construct {
  return (construct) => ({
    ...construct,
    resolveAll(events, context) {
      if (events.length < manyEvents) return construct.resolveAll?.(events, context) ?? events
      if (!events.some(([, token]) => token.type === type)) return events

      const contents: Contents = new Map()
      const items = pairRuns<Item, Sequence>(
        toItems(events, type, context),
        (item) => 'token' in item,
        (opener, closer, size, inside) =>
          createSpan(opener, closer, size, resolveInside(inside, context), contents, context)
      )
      // micromark holds on to the array.
      events.length = 0
      toEvents(items, context).forEach(add)
      return events

      function add(event: Event): void {
        const [kind, token] = event
        if (token.type === type) token.type = types.data
        events.push(event)
        joinLastData(events)
        if (kind === 'enter') contents.get(token)?.forEach(add)
      }
    }
  })
}

function toItems(events: Event[], type: string, context: TokenizeContext): Item[] {
  const items: Item[] = []
  for (const event of events) {
    const [kind, token] = event
    const last = items.at(-1)

    if (token.type !== type) {
      if (Array.isArray(last)) last.push(event)
      else items.push([event])
    } else if (kind === 'enter') {
      items.push({
        token,
        marker: context.sliceSerialize(token).charAt(0),
        start: token.start.offset,
        end: token.end.offset,
        canOpen: Boolean(token._open),
        canClose: Boolean(token._close)
      })
    }
  }
  return items
}

function toEvents(items: Item[], context: TokenizeContext): Event[] {
  return items.flatMap((item) => ('token' in item ? around(item.token, [], context) : item))
}

function resolveInside(items: Item[], context: TokenizeContext): Event[] {
  let events = toEvents(items, context)
  for (const {resolveAll} of context.parser.constructs.insideSpan.null ?? []) {
    events = resolveAll?.(events, context) ?? events
  }
  return events
}

function createSpan(
  {marker, token: opener}: Sequence,
  {token: closer}: Sequence,
  size: number,
  inside: Event[],
  contents: Contents,
  context: TokenizeContext
): Event[] {
  const type = marker === '~' ? 'strikethrough' : size === 2 ? 'strong' : 'emphasis'
  const [textStart, textEnd] = [opener.end, closer.start]
  opener.end = move(textStart, -size)
  closer.start = move(textEnd, size)

  const part = (suffix: string, start: Point, end: Point): Token => ({
    type: (type + suffix) as TokenType,
    start: {...start},
    end: {...end}
  })
  const span = part('', opener.end, closer.start)
  contents.set(span, [
    ...around(part('Sequence', opener.end, textStart), [], context),
    ...around(part('Text', textStart, textEnd), inside, context),
    ...around(part('Sequence', textEnd, closer.start), [], context)
  ])
  return around(span, [], context)
}

function around(token: Token, events: Event[], context: TokenizeContext): Event[] {
  return [['enter', token, context], ...events, ['exit', token, context]]
}

function move(point: Point, size: number): Point {
  const {column, offset, _bufferIndex} = point
  return {...point, column: column + size, offset: offset + size, _bufferIndex: _bufferIndex + size}
}
