import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'

const name = /<(\/?)([a-z][a-zA-Z\d-]*)(?=[ \t\r\n>]|\/>|$)/y
const value = `[^\\s"'=<>\`/]+|'[^'\\r\\n]*'|"[^"\\r\\n]*"`
const attribute = new RegExp(`[ \\t]+[a-zA-Z_:][\\w.:-]*(?:[ \\t]*=[ \\t]*(?:${value}))?`, 'y')
const openerEnd = /[ \t]*\/?>[ \t]*(?:[\r\n]|$)/y
const closerEnd = /[ \t]*>[ \t]*(?:[\r\n]|$)/y
const raw = /<(?:!--|\?|!\[CDATA\[|![a-zA-Z]|([a-zA-Z]+)(?=[ \t\r\n>]|$))/y

/** Whether an HTML block of kinds 1 to 5, which run to an end of their own, starts at an offset. */
export function startsRawHtmlBlock(text: string, start: number): boolean {
  raw.lastIndex = start
  const [found, tagName] = raw.exec(text) ?? []
  return tagName ? htmlRawNames.includes(tagName.toLowerCase()) : found !== undefined
}

/**
 * Which of CommonMark's two kinds of HTML block that end at a blank line starts at an offset: 6,
 * with a block-level tag, or 7, with any whole tag alone on its line.
 */
export function findHtmlBlockKind(text: string, start: number): 6 | 7 | undefined {
  name.lastIndex = start
  const [found, slash, tagName = ''] = name.exec(text) ?? []
  if (!found) return

  const lowercase = tagName.toLowerCase()
  if (htmlBlockNames.includes(lowercase)) return 6
  if (!slash && text[start + found.length] !== '/' && htmlRawNames.includes(lowercase)) return

  const end = slash ? closerEnd : openerEnd
  end.lastIndex = attribute.lastIndex = start + found.length
  // One pattern for all attributes would overflow the stack on very many.
  while (!slash && attribute.test(text)) end.lastIndex = attribute.lastIndex
  return end.test(text) ? 7 : undefined
}
