import type {RdxAttribute} from 'remark-rdx'
import {isRecord, isVariablePath} from 'remark-rdx/internal'
import type {Attribute, Position, Variable} from './nodes.js'
import type {State} from './state.js'

export function convertAttribute(attribute: RdxAttribute, state: State, tag: Position): Attribute {
  const {name, value, variable: path} = attribute
  const position = state.position(attribute.position, tag.start)
  if (path === undefined) {
    return {name, value: typeof value === 'string' ? state.text(value) : (value ?? null), position}
  }

  // The variable ends the attribute, and is ASCII on one line.
  const {line, column, offset} = position.end
  const length = Math.min(`{$${path}}`.length, offset - position.start.offset, column - 1)
  const start = {line, column: column - length, offset: offset - length}
  const variable: Variable = {
    type: 'variable',
    path,
    position: {start, end: {line, column, offset}}
  }
  return {name, value: variable, position}
}

const shortestJson = '={{"type":"variable","path":""}}'
const shortestPosition = ',"position":{"start":{"line":1,"column":1,"offset":0}}'

/**
 * Whether an attribute is `a={$b}`, and not `a={{"type": "variable", "path": "b"}}`.
 *
 * The specification gives both one shape, and an author can write any field of the value. The
 * position of the attribute is the parser's, though: a variable's is too short to hold that JSON.
 */
export function isVariableAttribute(
  attribute: Attribute
): attribute is Attribute & {value: Variable} {
  const {name, value, position} = attribute
  if (!isRecord(value) || value.type !== 'variable') return false
  if (typeof value.path !== 'string' || !isVariablePath(value.path)) return false

  // Leeway for a parser that places attributes loosely; a tree made by hand may not place them.
  const leeway = hasStart(value.position) ? shortestPosition.length : 0
  const length = position ? position.end.offset - position.start.offset : 0
  return !(length >= name.length + value.path.length + shortestJson.length + leeway)
}

function hasStart(position: unknown): boolean {
  const start = isRecord(position) && position.start
  return isRecord(start) && 'line' in start && 'column' in start && 'offset' in start
}
