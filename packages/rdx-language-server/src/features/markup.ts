import type {PhrasingContent, RootContent} from 'mdast'
import {toMarkdown} from 'mdast-util-to-markdown'
import {excerpt} from 'remark-rdx/internal'
import type {MarkupContent} from 'vscode-languageserver'
import type {Settings} from '../settings.js'

/** What is said of a thing. All of it is text, in which only backticks mean something. */
export interface Description {
  /** How it is written, on one line. */
  code: string
  /** Blank lines part its paragraphs. */
  text?: string | undefined
  items?: string[]
}

/** Editors read Markdown with GFM, and some with math. */
const unsafe = [...'~|$'].map((character) => ({character, inConstruct: 'phrasing' as const}))

/** No link, image or HTML in a schema or a document comes to life in the editor. */
export function toMarkup(
  {code, text = '', items = []}: Description,
  {markdown}: Settings
): MarkupContent {
  const paragraphs = text
    .split(/\n\s*\n/)
    .map(oneLine)
    .filter(Boolean)
  const entries = items.map(oneLine)
  if (!markdown) {
    const list = entries.map((entry) => `- ${entry}`).join('\n')
    return {kind: 'plaintext', value: [oneLine(code), ...paragraphs, list].join('\n\n').trimEnd()}
  }

  const children: RootContent[] = [
    {type: 'code', lang: 'rdx', value: oneLine(code)},
    ...paragraphs.map(paragraph)
  ]
  if (entries.length > 0) {
    children.push({
      type: 'list',
      spread: false,
      children: entries.map((entry) => ({type: 'listItem', children: [paragraph(entry)]}))
    })
  }
  return {
    kind: 'markdown',
    value: toMarkdown({type: 'root', children}, {bullet: '-', unsafe}).trimEnd()
  }
}

/** Short enough for a popup, and inert in a terminal. */
export function oneLine(text: string): string {
  return excerpt(text.replace(/\s+/g, ' ').trim(), 1000)
}

function paragraph(text: string) {
  const children = text
    .split(/(?<!`)`([^`]+)`(?!`)/)
    .map((value, index): PhrasingContent => ({type: index % 2 ? 'inlineCode' : 'text', value}))
  return {type: 'paragraph' as const, children}
}
