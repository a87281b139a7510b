import type {Page} from '../page/page.js'
import type {Word} from './read-tag.js'
import {isSyntax} from './syntax.js'
import {tagAt} from './tag.js'

/** The name in `{$a.b}`, `{@a}` or `[@a]`, as far as it is typed. */
export interface Mention extends Word {
  kind: 'variable' | 'label' | 'citation'
}

const mentions = /(\{\$)([\w.]*)|(\{@)([\w:.-]*)|(?<=^|[[\s])(@)([\w:./-]*)/g

/** The mention that a cursor is in, or on the punctuation of. */
export function mentionAt(page: Page, offset: number): Mention | undefined {
  const before = page.text.before(offset)
  const lineStart = offset - before.length
  const match = [...(before + page.text.after(offset)).matchAll(mentions)].find(
    ({index, 0: {length}}) => index <= before.length && before.length <= index + length
  )
  if (!match) return undefined

  const [sigil = '', text = ''] = match.slice(1).filter((group) => group !== undefined)
  const at = lineStart + match.index
  const opening = sigil === '@' ? openBracket(page.text.value, at) : at
  if (opening === undefined || !isSyntax(page, opening) || isInValue(page, at)) return undefined

  const kind = sigil === '@' ? 'citation' : sigil === '{@' ? 'label' : 'variable'
  return {kind, text, start: at + sigil.length, end: at + sigil.length + text.length}
}

/** The `[` that is open at an offset, in the same paragraph. */
function openBracket(text: string, offset: number): number | undefined {
  const index = text.lastIndexOf('[', offset)
  return index === -1 || /]|\n\s*\n/.test(text.slice(index, offset)) ? undefined : index
}

/** An attribute's value holds no syntax, though it may be a variable as a whole. */
function isInValue(page: Page, offset: number): boolean {
  const attribute = tagAt(page, offset)?.attributes.findLast(({start}) => start < offset)
  if (!attribute?.text.includes('=')) return false
  const isOpen = attribute.text.endsWith('=')
  return offset > attribute.name.end + 1 && (isOpen || offset < attribute.end)
}
