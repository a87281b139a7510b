// A position names no file. So the nodes of each included file get lines and offsets past those of
// the page and of every file before it, and a message at such a place is sent back to its file.

import type {Nodes} from 'mdast'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import {endOf} from '../files/decode.js'

/** An included file, and how far its positions were moved. */
export interface IncludedText {
  path: string
  text: string
  lines: number
  offsets: number
}

declare module 'vfile' {
  interface DataMap {
    /** The included files, in the order of their positions, for the code frames of messages. */
    rdxIncludes: IncludedText[]
  }
}

/** Makes a function that finds room for a file, and gives the function that moves a position there. */
export function createPlacer(
  file: VFile,
  pageEnd: Point | undefined
): (path: string, text: string) => (position: Position) => Position {
  const included: IncludedText[] = []
  let lines = pageEnd?.line ?? 0
  let offsets = (pageEnd?.offset ?? 0) + 1
  file.data.rdxIncludes = included
  redirectMessages(file, included)

  return (path, text) => {
    const entry = {path, text, lines, offsets}
    included.push(entry)
    lines += endOf(text).line
    offsets += text.length + 1
    return (position) => move(position, entry, 1)
  }
}

/** Moves the positions of a node and of all in it. */
export function moveNode(node: Nodes, moveTo: (position: Position) => Position): void {
  for (const each of [node, ...('attributes' in node ? node.attributes : [])]) {
    if (each.position) each.position = moveTo(each.position)
  }
  if ('children' in node) for (const child of node.children) moveNode(child, moveTo)
}

/** Has the messages that `file` gets from now on name the included file that they are about. */
export function redirectMessages(file: VFile, included: IncludedText[]): void {
  // From the prototype, so that a file that is run twice is not redirected twice.
  const add: VFile['message'] = Object.getPrototypeOf(file).message

  const message = (...parameters: Parameters<VFile['message']>) => {
    const message = add.apply(file, parameters)
    const {line = 0, place} = message
    const origin = place && traceBack(included, place)
    if (!origin) return message

    message.file = origin.path
    message.line = line - origin.lines
    message.name = `${origin.path}:${message.line}:${message.column}`
    message.place = origin.place
    return Object.defineProperty(message, 'rdxTreeLine', {value: line})
  }
  Object.defineProperty(file, 'message', {value: message, configurable: true, writable: true})
}

/** The included file that a place of the tree is in, and the place there. Nothing for the page's own. */
export function traceBack(
  included: IncludedText[],
  place: Point | Position
): (IncludedText & {place: Point | Position}) | undefined {
  const {line} = 'start' in place ? place.start : place
  const entry = included.findLast(({lines}) => lines < line)
  if (!entry) return undefined
  return {...entry, place: 'start' in place ? move(place, entry, -1) : movePoint(place, entry, -1)}
}

function move({start, end}: Position, entry: IncludedText, direction: 1 | -1): Position {
  return {start: movePoint(start, entry, direction), end: movePoint(end, entry, direction)}
}

function movePoint(
  {line, column, offset = 0}: Point,
  entry: IncludedText,
  direction: 1 | -1
): Point {
  return {line: line + direction * entry.lines, column, offset: offset + direction * entry.offsets}
}
