import type {Element, ElementContent, ElementData} from 'hast'
import {parseFenceInfo} from 'remark-rdx/internal'
import {classNames, inlineForm, isElement} from '../html.js'
import type {Use} from '../use.js'
import {type Panel, panel, tabSet} from './tabs.js'

export function codeGroup(use: Use): Element {
  if (use.inline) return inlineForm(use, undefined)

  const panels: Panel[] = []
  const rest: ElementContent[] = []

  for (const child of use.children) {
    const code = findCode(child)
    if (!code) {
      rest.push(child)
      continue
    }

    const meta = code.data?.meta
    const {title} = parseFenceInfo(meta, '')
    // The tab shows the title, so the block must not get a frame that shows it again.
    if (meta && title) code.data = {...code.data, meta: withoutTitle(meta)} as ElementData
    const label = title?.trim() || language(code) || `${use.translate('Code')} ${panels.length + 1}`
    panels.push(panel(label, [child]))
  }
  return tabSet(use, 'div.rdx-tabs.rdx-code-group', panels, rest)
}

/** A site's own `pre`, or a highlighter that ran earlier, may have wrapped the block. */
function findCode(node: ElementContent): Element | undefined {
  if (node.type !== 'element') return undefined
  if (node.tagName === 'pre') return node.children.find((child) => isElement(child, 'code')) ?? node
  return node.children.map(findCode).find(Boolean)
}

function language(code: Element): string | undefined {
  const prefix = 'language-'
  return classNames(code)
    .find((name) => name.startsWith(prefix))
    ?.slice(prefix.length)
}

function withoutTitle(meta: string): string {
  // Every field is matched whole, so that `title=` inside a caption is left alone.
  const field = /(?<!\S)([\w-]+)=(?:"[^"]*"|'[^']*')\s*/g
  return meta.replace(field, (match, name) => (name === 'title' ? '' : match)).trim()
}
