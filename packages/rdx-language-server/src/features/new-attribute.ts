import type {PropType} from 'rdx-schema'
import type {Prop} from '../page/catalogue.js'

/** What comes before and after a value, and a value that will do for now. */
const forms: Record<PropType, [before: string, blank: string, after: string]> = {
  any: ['="', '', '"'],
  array: ['={{[', '', ']}}'],
  boolean: ['', '', ''],
  enum: ['="', '', '"'],
  number: ['={', '0', '}'],
  object: ['={{', '', '}}'],
  string: ['="', '', '"'],
  variable: ['={$', 'name', '}']
}

/** An attribute for the author to fill in. */
export function newAttribute(name: string, {type}: Prop): string {
  return name + forms[type].join('')
}

/** The same as a snippet, with the tab stop of that number for its value. */
export function attributeSnippet(name: string, {type, values}: Prop, stop: number): string {
  if (type === 'boolean') return name
  const [before, blank, after] = forms[type]
  // Editors differ on the escapes in a choice.
  const isChoice = type === 'enum' && values.every((value) => /^[^"\\$|,}\r\n]+$/.test(value))
  const value = isChoice ? `|${values.join(',')}|` : blank && `:${blank}`
  return `${name}${before.replace('$', '\\$')}\${${stop}${value}}${after}`
}
