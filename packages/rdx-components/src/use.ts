import type {ElementContent} from 'hast'
import type {ComponentContext, ComponentData, ComponentResult} from 'rehype-rdx'
import type {Settings} from './options.js'

export type Props = ComponentData['props']

/** One use of a component in a page. */
export interface Use extends ComponentContext {
  props: Props
  children: ElementContent[]
  settings: Settings
  translate(word: string): string
}

export type Renderer = (use: Use) => ComponentResult | Promise<ComponentResult>

/** A prop as text. A site's schema may allow anything, and what is no text counts as absent. */
export function text(value: Props[string] | undefined): string | undefined {
  if (typeof value === 'number') return String(value)
  return typeof value === 'string' && value.trim() !== '' ? value : undefined
}

/** A prop as a boolean. Pages that come from HTML write `"true"`. */
export function flag(value: Props[string] | undefined): boolean {
  return value === true || value === 'true'
}
