import type {Nodes} from 'mdast'
import {isComponent} from 'remark-rdx/internal'
import {htmlIds, idOf, idVariableOf} from './ids.js'
import {kindOf} from './numbered.js'

const types =
  /^(?:heading|definition|footnoteDefinition|(?:footnote|image|link)Reference|rdxCitation|rdxCrossRef)$/
const components =
  /^(?:Bibliography|Glossary|Include|Index|IndexList|Partial|TableOfContents|Term)$/

/** Whether what becomes of a node depends on the rest of the page, or the other way round. */
export function involvesPage(node: Nodes): boolean {
  if (node.type === 'link') return node.url.startsWith('#')
  if (node.type === 'html') return htmlIds(node.value).length > 0 || node.value.includes('#')
  if (isComponent(node) && components.test(node.name)) return true
  return types.test(node.type) || Boolean(idOf(node) ?? idVariableOf(node) ?? kindOf(node))
}
