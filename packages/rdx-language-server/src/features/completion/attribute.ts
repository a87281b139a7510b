import {attributeText} from 'remark-rdx/internal'
import {CompletionItemKind} from 'vscode-languageserver'
import {type Attribute, readTag, type Tag} from '../../cursor/read-tag.js'
import type {Component, Prop} from '../../page/catalogue.js'
import type {Page} from '../../page/page.js'
import {describeProp} from '../describe.js'
import {attributeSnippet, newAttribute} from '../new-attribute.js'
import type {Offer} from './offer.js'

/** After the name of a tag: a prop, or its value. */
export async function completeAttribute(page: Page, tag: Tag, offset: number): Promise<Offer[]> {
  const component = (await page.project.catalogue).get(tag.name.text)
  if (!component || tag.isCloser) return []

  // What follows the cursor may be anything, so the text before it decides.
  const last = readTag(page.text, tag.start, offset)?.attributes.at(-1)
  const isAtWord = last?.end === offset
  if (last && (last.text.endsWith('=') || (isAtWord && /=[\w-]+$/.test(last.text)))) {
    const prop = component.props.get(last.name.text)
    return prop ? completeValue(page, last, prop, offset) : []
  }

  const isInName = isAtWord && last.text === last.name.text
  if (!isInName && !/\s/.test(page.text.value.charAt(offset - 1))) return []
  return completeProp(page, tag, component, isInName ? last.start : offset, offset)
}

function completeProp(
  page: Page,
  tag: Tag,
  {props}: Component,
  start: number,
  offset: number
): Offer[] {
  const [, rest = '', equals] = /^([\w-]*)(=)?/.exec(page.text.after(offset)) ?? []
  // Right before another attribute, a new one goes in front of it.
  const isBefore = start === offset && rest !== ''
  const span: Offer['span'] = [start, isBefore ? offset : offset + rest.length]
  const space = isBefore ? ' ' : ''

  // A tag with no end runs on into the prose, whose words are no attributes.
  const written = tag.attributes
    .filter((each) => each.start !== start || isBefore)
    .filter((each) => tag.end !== undefined || each.start < offset || each.text.includes('='))
    .map(({name}) => name.text)

  return [...props]
    .filter(([name]) => !written.includes(name))
    .sort(([, a], [, b]) => Number(b.required) - Number(a.required))
    .map(([name, prop]) => ({
      label: name,
      kind: CompletionItemKind.Property,
      span,
      description: describeProp(name, prop),
      ...(equals && !isBefore
        ? {text: name}
        : {
            text: newAttribute(name, prop) + space,
            snippet: attributeSnippet(name, prop, 1) + space
          })
    }))
}

/** Each offer replaces the whole value, with its quotes or braces. */
function completeValue(page: Page, {name}: Attribute, prop: Prop, offset: number): Offer[] {
  const start = name.end + 1
  const typed = page.text.value.slice(start, offset)
  const [, opening = ''] = /^(["'{]?)/.exec(typed) ?? []
  const isBoolean = prop.type === 'boolean'
  if (/[\r\n]/.test(typed) || (opening && (opening === '{') !== isBoolean)) return []

  const closing = opening === '{' ? '}' : opening
  const rest = new RegExp(`^(?:[^"'{}<>=]*${closing}(?=[\\s/>]|$)|[\\w-]*)`)
  const [after = ''] =
    (opening ? rest : /^(?:"[^"]*"|'[^']*'|\{\w*\}|[\w-]*)/).exec(page.text.after(offset)) ?? []

  return (isBoolean ? ['true', 'false'] : prop.values).map((label) => ({
    label,
    kind: CompletionItemKind.EnumMember,
    span: [start, offset + after.length],
    text: isBoolean ? `{${label}}` : attributeText({name: '', value: label}).slice(1),
    filter: opening + label
  }))
}
