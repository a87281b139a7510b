import type {Nodes, Parents, Root} from 'mdast'
import {createBodyScanner, readBody, runsOut, startsLikeTag} from 'remark-rdx/internal'
import {isHalf, isHalfLine} from './half.js'
import {endOf, lineStart, startOf, withoutPrefixes} from './lines.js'

/** What can be shown of a text that is still arriving. */
export interface Cut {
  /** The text up to what is held back, with its open emphasis and code span closed. */
  text: string
  /** If the text ends in the opener of a verbatim component, the body so far. */
  body?: string
}

interface Scope {
  /** The paragraph, heading or cell around a node, if it may go on. */
  open: Nodes | undefined
  parent: Parents
  inQuote: boolean
}

/** Where a construct may start. A `!` that ends a word is punctuation. */
const inText = /\\\{\$|\\.?|[<{[$&|]|!(?=\[)|(?<!\S)!|`+|\*+|_+|~+|\b(?:https?:|www\.)/gs
const inHtml = /[<{]/g
const holdsPhrasing = new Set(['paragraph', 'defListTerm', 'html'])
const holdsLine = new Set(['heading', 'tableCell'])
/** What the next character can still make something else of. */
const undecided = /^(?:link|(?:link|image|footnote)Reference|rdxCitation|rdxError)$/
/** The head of a table is a paragraph until the row below it has come. */
const header = /(?<=(?:^|[\r\n])[-+*>\d.) \t]*)[^\r\n]*(?:[\r\n][\s>]*)?$/y
// Each tag in a quote, and each verbatim opener with no closer, costs a copy of the text after it.
const maxQuotedTag = 4000
const maxBodies = 32

export function withoutHalfLine(text: string): string {
  const start = lineStart(text, text.length)
  return isHalfLine(text.slice(start)) ? text.slice(0, start) : text
}

/**
 * Cuts a text before the first construct of which it has only half. The tree tells where to look:
 * a `<` that is still text there is in no code span, fence or attribute.
 *
 * @param from The offset before which all is finished.
 */
export function cut(text: string, tree: Root, from: number, verbatim: ReadonlySet<string>): Cut {
  const emphasis: Array<{run: string; start: number}> = []
  let bodies = 0
  return search(tree, {open: undefined, parent: tree, inQuote: false}) ?? cutAt(text.length)

  function search(node: Nodes, around: Scope): Cut | undefined {
    const [start, end] = [startOf(node), endOf(node)]
    if (!(end >= from)) return undefined
    const scope = !around.open && mayGoOn(node) ? {...around, open: node} : around

    if (node.type === 'text') return searchText(inText, start, end, scope)
    if (node.type === 'html') return searchText(inHtml, start, end, scope)
    if (undecided.test(node.type) && isHalfAt(start, scope)) return cutAt(start)
    if (node.type === 'rdxError' && node.ruleId === 'unclosed-tag') return inBody(start, end)
    if (node.type === 'code' && node.lang === 'math' && isOpenFence(start, end)) return cutAt(start)
    if (!('children' in node)) return undefined

    const inside = {...scope, parent: node, inQuote: scope.inQuote || node.type === 'blockquote'}
    for (const child of node.children) {
      const found = search(child, inside)
      if (found) return found
    }
    return undefined
  }

  function searchText(pattern: RegExp, start: number, end: number, scope: Scope): Cut | undefined {
    const {open, parent} = scope
    for (const {0: run, index} of text.slice(start, end).matchAll(pattern)) {
      const at = start + index
      if (!/^[`*_~]/.test(run)) {
        if (isHalfAt(at, scope)) return cutAt(at)
      } else if (!open) continue
      else if (at + run.length === text.length) return cutAt(at)
      else if (run[0] === '`') return inCode(at, run)
      else if (parent === open && opensEmphasis(at, run)) emphasis.push({run, start: at})
    }
    return undefined
  }

  function isHalfAt(index: number, {open, inQuote}: Scope): boolean {
    if (text[index] === '|') return open?.type === 'paragraph' && isHeader(index)
    const isOpen = open !== undefined
    if (!inQuote || !startsLikeTag(text, index)) return isHalf(text.slice(index), isOpen)
    // A quote's marker would end a tag.
    return text.length - index <= maxQuotedTag && isHalf(withoutPrefixes(text, index), isOpen)
  }

  function mayGoOn(node: Nodes): boolean {
    const after = text.slice(endOf(node))
    if (holdsLine.has(node.type)) return /^[ \t]*$/.test(after)
    return holdsPhrasing.has(node.type) && /^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?$/.test(after)
  }

  function isOpenFence(start: number, end: number): boolean {
    return (
      text.slice(end).trim() === '' && !/[\r\n][ \t>]*[`~]{3,}\s*$/.test(text.slice(start, end))
    )
  }

  function isHeader(index: number): boolean {
    header.lastIndex = index
    return header.test(text)
  }

  /** Narrower than CommonMark, so that `2*3` and `~5` stay as they are. */
  function opensEmphasis(index: number, run: string): boolean {
    const isBetween = !/[^\s(>|*_~]/.test(text.charAt(index - 1))
    return isBetween && /\S/.test(text.charAt(index + run.length)) && run !== '~'
  }

  function inCode(start: number, run: string): Cut {
    let end = text.length
    while (/[\s`]/.test(text.charAt(end - 1))) end--
    return end > start ? cutAt(end, run) : cutAt(start)
  }

  function inBody(start: number, end: number): Cut | undefined {
    const [, name = ''] = /^<(\w+)/.exec(text.slice(start, end)) ?? []
    if (!verbatim.has(name) || ++bodies > maxBodies) return undefined
    const rest = withoutPrefixes(text, start).slice(withoutPrefixes(text, start, end).length)
    if (!runsOut(createBodyScanner(name), rest, 0)) return undefined
    return {text: text.slice(0, end), body: readBody(rest.replace(/<(?:\/\w*\s*)?$/, ''))}
  }

  function cutAt(end: number, codeCloser = ''): Cut {
    let shown = text.slice(0, end)
    let closers = codeCloser

    for (const {run, start} of emphasis.toReversed()) {
      const isEmpty = !closers && shown.slice(start + run.length).trim() === ''
      if (isEmpty) shown = shown.slice(0, start)
      else closers += run
    }
    if (closers) return {text: shown.trimEnd() + closers}
    return {text: shown === text ? text : withoutHalfLine(shown)}
  }
}
