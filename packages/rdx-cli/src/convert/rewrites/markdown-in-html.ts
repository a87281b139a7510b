import type {Definition, Nodes} from 'mdast'
import {descendants} from '../descendants.js'
import {spanOf} from '../draft.js'
import {escapeHtml, htmlAttribute, oneLine} from '../escape.js'
import type {State} from '../state.js'

const tagNames: Partial<Record<Nodes['type'], string>> = {
  delete: 'del',
  emphasis: 'em',
  link: 'a',
  linkReference: 'a',
  strong: 'strong'
}

/**
 * Writes inline Markdown as HTML, as in `<summary>The **long** way</summary>`. Blank lines around
 * it would keep it Markdown, but put a paragraph where there was none. Gives whether it did.
 */
export function markdownInHtml(state: State, node: Nodes): boolean {
  const {draft} = state
  const span = spanOf(node)
  const name = tagNames[node.type]

  if (node.type === 'inlineCode') {
    draft.replace(span, `<code>${escapeHtml(oneLine(node.value))}</code>`)
  } else if (node.type === 'break') {
    draft.replace({...span, end: span.start + draft.slice(span).search(/[\r\n]/)}, '<br />')
  } else if (node.type === 'image' || node.type === 'imageReference') {
    draft.replace(
      span,
      `<img${target(state, node, 'src')} ${htmlAttribute('alt', node.alt ?? '')} />`
    )
  } else if (name && 'children' in node) {
    const [first, last] = [node.children[0], node.children.at(-1)]
    const inside = {start: first ? spanOf(first).start : span.end, end: spanOf(last ?? node).end}
    draft.replace({...span, end: inside.start}, `<${name}${target(state, node, 'href')}>`)
    draft.replace({...span, start: inside.end}, `</${name}>`)
  } else {
    return false
  }
  return true
}

/** The attributes that say where a link or an image leads. */
function target({tree}: State, node: Nodes, attribute: string): string {
  const resource =
    'referenceType' in node
      ? descendants(tree).find(
          (other): other is Definition =>
            other.type === 'definition' && other.identifier === node.identifier
        )
      : node
  if (!resource || !('url' in resource)) return ''
  const title = resource.title ? ` ${htmlAttribute('title', resource.title)}` : ''
  return ` ${htmlAttribute(attribute, resource.url)}${title}`
}
