import {identify} from '../identify.js'
import {type Context, type Element, type State, tagsOf} from '../state.js'
import {component} from './component.js'
import {html} from './html.js'

/** A JSX element becomes a component or HTML. A fragment leaves only its children. */
export function element(state: State, node: Element, context: Context): void {
  const identity = identify(state.scope, node)

  if (identity.type === 'component') component(state, node, identity, context)
  else if (identity.type === 'html') html(state, node, identity, context)
  else {
    const {opener, closer} = tagsOf(state, node)
    state.draft.replace(opener, '')
    if (closer) state.draft.replace(closer, '')
  }
}
