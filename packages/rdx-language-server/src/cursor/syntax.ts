import {fenceHasVariables} from 'rehype-rdx/internal'
import {createHtmlTextFinder, isComponent} from 'remark-rdx/internal'
import type {Page} from '../page/page.js'
import {endOf, nodesAt, startOf} from './nodes.js'
import {readTag} from './read-tag.js'

const opaque = new Set(['inlineCode', 'inlineMath', 'math', 'toml', 'yaml'])

/** Whether a `<`, `{` or `[` can start something where it stands, as it cannot in code or math. */
export function isSyntax(page: Page, offset: number): boolean {
  const {value} = page.text
  const node = nodesAt(page, offset).at(-1) ?? page.tree
  if (opaque.has(node.type) || isEscaped(value, offset)) return false

  if (node.type === 'code') {
    return value.startsWith('{$', offset) && fenceHasVariables(node.meta, node.value)
  }
  if (node.type === 'html') return endsInText(value.slice(startOf(node), offset))
  if (node.type === 'rdxError') return node.ruleId !== 'invalid-frontmatter'
  if (!isComponent(node) || node.body === undefined) return true

  const bodyStart = readTag(page.text, startOf(node))?.end ?? 0
  return offset < bodyStart || offset >= value.lastIndexOf('</', endOf(node) - 1)
}

function isEscaped(text: string, offset: number): boolean {
  let start = offset
  while (text[start - 1] === '\\') start--
  return (offset - start) % 2 === 1
}

function endsInText(html: string): boolean {
  const {find, isInText} = createHtmlTextFinder()
  let index = find(html, 0)
  while (index !== -1) index = find(html, index + 1)
  return isInText()
}
