import type {Element} from 'hast'
import {rdxErrors, treeLine} from 'remark-rdx/internal'
import type {Point, Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {componentName, errorRuleId, stringProperty} from './elements.js'
import type {State} from './state.js'

/** Where the errors that the tree does not show yet belong. */
export interface PlacedErrors {
  /** By a component's `properties`, which copies of it share. */
  components: Map<Element['properties'], VFileMessage[]>
  /** Those that are in no component, such as the frontmatter's. */
  page: VFileMessage[]
}

export function placeErrors(components: Element[], shown: Element[], state: State): PlacedErrors {
  const placed: PlacedErrors = {components: new Map(), page: []}
  adoptErrors(shown, state)

  const shownRules = new Set(shown.map(errorRuleId))
  const errors = rdxErrors(state.file).filter(
    ({ruleId, source}) => source !== 'remark-rdx' || !shownRules.has(ruleId)
  )
  if (errors.length === 0) return placed

  const innermostAt = createSweep(components)
  for (const error of errors) {
    const start = startOf(error)
    // Only a schema's verdict, or a transform's, is about a component.
    const ours = error.source === 'remark-rdx' || error.source === 'rehype-rdx'
    const owners = ours ? [] : start ? innermostAt(start) : namedBy(error, components)
    if (owners.length === 0) placed.page.push(error)

    for (const {properties} of owners) {
      const list = placed.components.get(properties)
      if (list) list.push(error)
      else placed.components.set(properties, [error])
    }
  }
  return placed
}

/** A saved tree comes without its file's messages, and must not pass for a clean one. */
function adoptErrors(shown: Element[], state: State): void {
  if (state.file.messages.some(({fatal, source}) => fatal && source === 'remark-rdx')) return

  for (const element of shown) {
    const reason = stringProperty(element, 'title') ?? 'Invalid RDX'
    state.fail(errorRuleId(element) ?? '', reason, element.position).source = 'remark-rdx'
  }
}

/** Gives the innermost component at a point, if there is one. Points must come in order. */
function createSweep(components: Element[]): (point: Point) => Element[] {
  const waiting = components
    .filter((node): node is Element & {position: Position} => node.position !== undefined)
    .sort((a, b) => compare(b.position.start, a.position.start))
  const open: typeof waiting = []

  return (point) => {
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      if (compare(next.position.start, point) > 0) break
      open.push(next)
      waiting.pop()
    }
    while (compare(open.at(-1)?.position.end ?? {line: Infinity, column: 0}, point) <= 0) open.pop()
    return open.slice(-1)
  }
}

/** Without positions, only a name tells whose error it is. Then no component of that name runs. */
function namedBy({reason}: VFileMessage, components: Element[]): Element[] {
  return components.filter((node) => reason.startsWith(`\`<${componentName(node)}>\``))
}

function startOf(message: VFileMessage): Point | undefined {
  const line = treeLine(message)
  return line === undefined ? undefined : {line, column: message.column ?? 1}
}

function compare(a: Point, b: Point): number {
  return a.line - b.line || a.column - b.column
}
