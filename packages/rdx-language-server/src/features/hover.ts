import type {Hover} from 'vscode-languageserver'
import {type Mention, mentionAt} from '../cursor/mention.js'
import type {Word} from '../cursor/read-tag.js'
import {tagAt} from '../cursor/tag.js'
import {worksOf} from '../page/citations.js'
import {labelsOf} from '../page/labels.js'
import type {Page} from '../page/page.js'
import {variablesOf} from '../page/variables.js'
import type {Context} from './context.js'
import {
  describeComponent,
  describeLabel,
  describeProp,
  describeVariable,
  describeWork
} from './describe.js'
import {type Description, toMarkup} from './markup.js'

export async function hover(
  page: Page,
  offset: number,
  {settings}: Context
): Promise<Hover | undefined> {
  const mention = mentionAt(page, offset)
  const [word, description] = mention
    ? [mention, await describeMention(page, mention)]
    : await describeTag(page, offset)
  if (!word || !description) return undefined
  return {contents: toMarkup(description, settings), range: page.text.range(word.start, word.end)}
}

async function describeTag(page: Page, offset: number): Promise<[Word?, Description?]> {
  const tag = tagAt(page, offset)
  const component = tag && (await page.project.catalogue).get(tag.name.text)
  if (!component) return []
  if (offset <= tag.name.end) return [tag.name, describeComponent(tag.name.text, component)]

  const attribute = tag.attributes.find(({start, end}) => start <= offset && offset <= end)
  const prop = attribute && component.props.get(attribute.name.text)
  return prop ? [attribute, describeProp(attribute.name.text, prop)] : []
}

async function describeMention(
  page: Page,
  {kind, text}: Mention
): Promise<Description | undefined> {
  if (kind === 'label') {
    const label = (await labelsOf(page)).get(text)
    return label && describeLabel(text, label)
  }
  if (kind === 'citation') {
    const entry = (await worksOf(page)).get(text)
    return entry && describeWork(text, entry)
  }

  const dot = text.lastIndexOf('.')
  const value = (await variablesOf(page, text.slice(0, Math.max(dot, 0)))).get(text.slice(dot + 1))
  return value === undefined ? undefined : describeVariable(text, value)
}
