import {CompletionItemKind} from 'vscode-languageserver'
import type {Tag} from '../../cursor/read-tag.js'
import {parentName} from '../../cursor/tag.js'
import type {Component} from '../../page/catalogue.js'
import type {Page} from '../../page/page.js'
import {describeComponent} from '../describe.js'
import {attributeSnippet} from '../new-attribute.js'
import type {Offer} from './offer.js'

const kind = CompletionItemKind.Class

/** The name of a tag. A new one comes with its required props and its end. */
export async function completeComponent(page: Page, tag: Tag, offset: number): Promise<Offer[]> {
  const {start, end} = tag.name
  if (offset < start) return []
  const parent = parentName(page, tag)
  const rest = page.text.after(end)
  const span: Offer['span'] = [start, end]

  if (tag.isCloser) {
    return parent
      ? [{label: parent, kind, span, text: rest[0] === '>' ? parent : `${parent}>`}]
      : []
  }

  const catalogue = await page.project.catalogue
  const allowed = (parent && catalogue.get(parent)?.allowedChildren) || [...catalogue.keys()]
  const isNew = tag.end === undefined && !/^\/?>|^\s+[\w-]+=/.test(rest)
  const isBlock = !page.text.before(tag.start).trim() && !rest.trim()

  return allowed.toSorted().map((name) => {
    const component = catalogue.get(name) ?? {props: new Map()}
    const snippet = isNew ? componentSnippet(name, component, isBlock) : undefined
    return {
      label: name,
      kind,
      span,
      text: name,
      snippet,
      description: describeComponent(name, component)
    }
  })
}

function componentSnippet(name: string, {props, selfClosing}: Component, isBlock: boolean): string {
  const attributes = [...props]
    .filter(([, {required}]) => required)
    .map(([key, prop], index) => ` ${attributeSnippet(key, prop, index + 1)}`)
  const body = isBlock ? '\n\t$0\n' : '$0'
  return name + attributes.join('') + (selfClosing ? ' />' : `>${body}</${name}>`)
}
