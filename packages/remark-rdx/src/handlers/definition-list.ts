import type {Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import type {DefList, DefListDescription, DefListTerm} from '../nodes.js'

export function defList(node: DefList, _: unknown, state: State, info: Info): string {
  return state.containerFlow(node as Parents & DefList, info)
}

export function defListTerm(node: DefListTerm, _: unknown, state: State, info: Info): string {
  return state.handle({type: 'paragraph', children: node.children}, undefined, state, info)
}

export function defListDescription(
  node: DefListDescription,
  _: unknown,
  state: State,
  info: Info
): string {
  const tracker = state.createTracker(info)
  tracker.move(': ')
  tracker.shift(2)

  return state.indentLines(state.containerFlow(node, tracker.current()), (line, index, blank) => {
    if (index === 0) return `: ${line}`
    return blank ? '' : `  ${line}`
  })
}
