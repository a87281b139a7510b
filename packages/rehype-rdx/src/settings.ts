import type {Schema} from 'hast-util-sanitize'
import {isRecord} from 'remark-rdx/internal'
import type {Component} from './component.js'
import {resolveSchema} from './html/schema.js'
import type {fillAttributes} from './jsx/attributes.js'
import type {Options} from './options.js'

/** The options, checked and with their defaults. */
export interface Settings {
  components: Map<string, Component | string>
  variables: Options['variables']
  html: NonNullable<Options['html']>
  errors: NonNullable<Options['errors']>
  /** `undefined` leaves it to the kind of processor. */
  jsx: boolean | undefined
  schema: Schema
  allowsElement(tagName: string): boolean
  /** Left out where there is no MDX, since it needs a library that writes JavaScript. */
  fillAttributes?: typeof fillAttributes
}

export function resolveOptions(options: Readonly<Options>): Settings {
  const {variables, sanitize, jsx} = options
  const allowed = tagNames('allowedElements', options.allowedElements)
  const disallowed = tagNames('disallowedElements', options.disallowedElements)

  for (const [name, value] of Object.entries({variables, sanitize})) {
    if (value !== undefined && typeof value !== 'function' && !isRecord(value)) {
      throw invalid(name, 'an object or a function')
    }
  }
  if (jsx !== undefined && typeof jsx !== 'boolean') throw invalid('jsx', '`true` or `false`')

  return {
    components: componentTable(options.components ?? {}),
    variables,
    html: oneOf('html', options.html, ['sanitize', 'allow', 'escape', 'strip']),
    errors: oneOf('errors', options.errors, ['throw', 'render']),
    jsx,
    schema: resolveSchema(sanitize),
    allowsElement: (tagName) => (allowed?.has(tagName) ?? true) && !disallowed?.has(tagName)
  }
}

function componentTable(components: NonNullable<Options['components']>): Settings['components'] {
  if (!isRecord(components)) throw invalid('components', 'an object')
  const table: Settings['components'] = new Map()

  for (const [name, value] of Object.entries(components)) {
    if (value === undefined) continue
    const isTagName = typeof value === 'string' && /^[a-z][\w.:-]*$/i.test(value)
    if (!isTagName && typeof value !== 'function') {
      throw invalid(`components.${name}`, 'a tag name or a function')
    }
    table.set(name, value)
  }
  return table
}

/** The first choice is the default. */
function oneOf<Choice>(name: string, value: Choice | undefined, choices: [Choice, ...Choice[]]) {
  if (value === undefined) return choices[0]
  if (choices.includes(value)) return value
  throw invalid(name, `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`)
}

function tagNames(name: string, list: readonly string[] | undefined): Set<string> | undefined {
  if (list === undefined) return undefined
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return new Set(list)
  throw invalid(name, 'a list of tag names')
}

function invalid(name: string, expected: string): TypeError {
  return new TypeError(`Invalid rehype-rdx option \`${name}\`, expected ${expected}`)
}
