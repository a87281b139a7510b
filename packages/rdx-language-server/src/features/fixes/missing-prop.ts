import {attributeText} from 'remark-rdx/internal'
import type {VFileMessage} from 'vfile-message'
import {readTag} from '../../cursor/read-tag.js'
import type {Page} from '../../page/page.js'
import {oneLine} from '../markup.js'
import {newAttribute} from '../new-attribute.js'
import type {Fix} from './fix.js'

/** Adds the prop after the other attributes. An enum gets a fix for each value. */
export async function addMissingProp(page: Page, {place, expected}: VFileMessage): Promise<Fix[]> {
  const [name = ''] = expected ?? []
  const tag = readTag(page.text, page.text.span(place)[0])
  const prop = tag && (await page.project.catalogue).get(tag.name.text)?.props.get(name)
  if (!prop) return []

  const {start, end} = tag.attributes.at(-1) ?? tag.name
  // Where each attribute has a line, so does this one.
  const indentation = page.text.before(start)
  const [ending = '\n'] = /\r\n?|\n/.exec(page.text.value) ?? []
  const space = /^[\s>]*$/.test(indentation) ? ending + indentation : ' '

  const attributes =
    prop.type === 'enum'
      ? prop.values.map((value) => attributeText({name, value}))
      : [newAttribute(name, prop)]
  return attributes.map((text) => ({
    title: `Add \`${oneLine(text)}\``,
    edits: [{start: end, end, text: space + text}],
    isPreferred: attributes.length === 1
  }))
}
