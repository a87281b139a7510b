import type {Fault} from '../diagnostic.js'
import type {ComponentUse} from '../read/component-use.js'
import type {ResolvedComponent} from '../resolve/component.js'

/** Reports content in a component that takes none. */
export function selfClosing(use: ComponentUse, component: ResolvedComponent): Fault[] {
  if (!component.selfClosing || !use.hasContent) return []

  return [
    {
      ruleId: 'self-closing',
      subject: use,
      place: use.place,
      message: 'unexpected children in a self-closing component',
      fix: 'move them out, and end the tag with `/>`',
      actual: `<${use.name}>…</${use.name}>`,
      expected: [`<${use.name} />`]
    }
  ]
}
