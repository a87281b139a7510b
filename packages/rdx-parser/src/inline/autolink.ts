import type {Link} from 'mdast'
import type {InlineState} from './state.js'

// biome-ignore lint/suspicious/noControlCharactersInRegex: they end a URL
const url = /<[a-z][a-z\d+.-]{1,31}:[^\x00- <>\x7f]*>/iy
const label = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?'
const email = new RegExp(`<[#-'*+\\--9=?A-Z^-~]+@${label}(?:\\.${label})*>`, 'iy')

/** `<https://example.com>` or `<a@example.com>` */
export function autolink(state: InlineState, start: number): number | undefined {
  const urlEnd = state.match(url, start)
  const end = urlEnd ?? state.match(email, start)
  return end && addAddress(state, start, end, urlEnd ? '' : 'mailto:', 1)
}

/**
 * Adds a link whose text is its destination.
 *
 * @param margin The size of the marks around the text.
 */
export function addAddress(
  state: InlineState,
  start: number,
  end: number,
  scheme: string,
  margin: number
): number {
  const value = state.text.slice(start + margin, end - margin)
  return state.addLeaf(
    start,
    end,
    value,
    (position): Link => ({
      type: 'link',
      title: null,
      url: scheme + value,
      children: [{type: 'text', value, position: state.range(start + margin, end - margin)}],
      position
    })
  )
}
