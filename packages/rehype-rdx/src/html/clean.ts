import type {Element, Properties} from 'hast'
import {type Schema, sanitize} from 'hast-util-sanitize'
import {quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import {createElement} from '../elements.js'
import type {State} from '../state.js'
import {allowsUrl, warnOfUrl} from '../url.js'
import {hasAncestor, type Scope} from './scope.js'

/**
 * The properties that an author's element keeps, or `undefined` if it has to go.
 *
 * Elements are cleaned one at a time, so that every removal is reported at its place and what
 * stands between them is never looked at.
 */
export function cleanElement(
  element: Element,
  scope: Scope | undefined,
  place: Position | undefined,
  state: State
): Properties | undefined {
  const {html, schema} = state.settings
  const {tagName} = element
  const properties =
    html === 'allow'
      ? {...element.properties}
      : html === 'sanitize'
        ? bySchema(element, scope, schema)
        : undefined

  if (!properties) {
    const what = schema.strip?.includes(tagName) ? ' and its content' : ''
    const fix = html === 'strip' ? '' : ', or allow it under `sanitize.tagNames`'
    state.warn(
      'removed-html',
      `Removed ${quote(`<${tagName}>`)}${what}, which is not allowed here; use Markdown or a ` +
        `component${fix}`,
      place
    )
    return undefined
  }

  for (const [name, value] of Object.entries(element.properties)) {
    const remove = (why: string) => {
      const reason = `Removed ${quote(name)} from ${quote(`<${tagName}>`)}, ${why}`
      state.warn('removed-html', reason, place)
    }

    if (isReserved(name)) {
      delete properties[name]
      remove('because `data-rdx` attributes mark components; write the component’s tag instead')
    } else if (html === 'allow') {
      // Nothing else is checked.
    } else if (lost(value, properties[name])) {
      remove('where it is not allowed; leave it out, or allow it under `sanitize.attributes`')
    } else if (!allowsUrl(schema, tagName, name, String(value))) {
      delete properties[name]
      warnOfUrl(String(value), place, state)
    } else if (clobbers(tagName, name, properties)) {
      delete properties[name]
      remove('because a script could take the link for a setting; put a hyphen in the value')
    }
  }
  return properties
}

function bySchema(
  {tagName, properties}: Element,
  scope: Scope | undefined,
  schema: Schema
): Properties | undefined {
  const {ancestors} = schema
  const needed = ancestors && Object.hasOwn(ancestors, tagName) ? ancestors[tagName] : undefined
  if (needed && !hasAncestor(scope, needed)) return undefined

  // Its own check of URLs refuses `HTTPS:`, and reads only the first URL in a `srcset`.
  const result = sanitize(createElement(tagName, properties), {
    ...schema,
    ancestors: {},
    protocols: {}
  })
  return result.type === 'element' ? result.properties : undefined
}

/** `datardx` and the like count too, since they are written out as `data-rdx`. */
function isReserved(name: string): boolean {
  return /^data[^a-z]*rdx/i.test(name)
}

/** Whether a value, or one of its words, was refused. */
function lost(before: Properties[string], after: Properties[string]): boolean {
  if (Array.isArray(before) && Array.isArray(after)) return after.length < before.length
  return after === undefined || (after !== before && !String(after).endsWith(String(before)))
}

/**
 * Any id makes a global, as a heading's does. Only a link's does harm, since a link turns into its
 * URL: after `<a id="cdn" href="…">`, `window.cdn + '/app.js'` is the author's script.
 */
function clobbers(tagName: string, name: string, properties: Properties): boolean {
  return (
    tagName === 'a' &&
    (name === 'id' || name === 'name') &&
    /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(String(properties[name])) &&
    /^[^#]/.test(String(properties.href ?? ''))
  )
}
