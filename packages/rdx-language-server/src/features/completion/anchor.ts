import {CompletionItemKind} from 'vscode-languageserver'
import {isSyntax} from '../../cursor/syntax.js'
import {isSource} from '../../links/files.js'
import {labelsOf} from '../../page/labels.js'
import type {Page} from '../../page/page.js'
import type {Context} from '../context.js'
import {describeLabel} from '../describe.js'
import {follow} from '../follow.js'
import type {Offer} from './offer.js'

/** After the `#` of a link: the ids of the page that it leads to. */
export async function completeAnchor(
  page: Page,
  offset: number,
  context: Context
): Promise<Offer[]> {
  const [whole, url = '', typed = ''] =
    /]\(([^\s()#]*)#([^\s()]*)$/.exec(page.text.before(offset)) ?? []
  if (!whole || !isSyntax(page, offset - whole.length)) return []

  const path = follow(page, url, 'link', context)?.path
  const other = url
    ? path && isSource(path) && (await context.workspace.read(path, page.project))
    : page
  if (!other) return []

  const [, rest = ''] = /^([^\s()]*)\)/.exec(page.text.after(offset)) ?? []
  return [...(await labelsOf(other))].map(([name, label]) => ({
    label: label.id,
    kind: CompletionItemKind.Reference,
    span: [offset - typed.length, offset + rest.length],
    text: label.id.replace(/\s/g, encodeURIComponent).replace(/[()\\]/g, '\\$&'),
    description: {...describeLabel(name, label), code: `#${label.id}`}
  }))
}
