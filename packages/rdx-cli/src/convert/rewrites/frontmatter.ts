import {dump} from 'js-yaml'
import {codeSpan, spanOf} from '../draft.js'
import {type State, warn} from '../state.js'

/** Adds the page's constants to its frontmatter, after the keys that are there. */
export function frontmatter(state: State): void {
  const {draft, lines, scope, tree} = state
  const added = new Map<string, unknown>()

  for (const [name, binding] of scope.bindings) {
    if (binding.type !== 'constant') continue
    const {key, value, statement} = binding
    if (!Object.hasOwn(scope.matter, key)) added.set(key, value)
    if (key === name || !statement) continue
    const reason = `The frontmatter cannot take the key \`${name}\`, so this constant is \`${key}\` there; rename it if you like`
    warn(state, 'renamed-constant', reason, codeSpan(statement))
  }
  if (added.size === 0) return

  // It quotes `no` and `2025-03-01`, which a host that reads YAML 1.1 would take for something else.
  const yaml = dump(Object.fromEntries(added), {noRefs: true, lineWidth: -1, quotingType: '"'})
  const [first] = tree.children
  const withEndings = (text: string) => text.replaceAll('\n', draft.lineEnding)
  if (first?.type !== 'yaml') draft.prepend(withEndings(`---\n${yaml}---\n\n`))
  else draft.insert(lines.start(lines.at(spanOf(first).end)), withEndings(yaml))
}
