import type {Root} from 'mdast'
import type {} from 'mdast-util-mdx'
import {htmlFlow, htmlText} from 'micromark-core-commonmark'
import type {Code, Construct, State, Token} from 'micromark-util-types'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {VFileMessage} from 'vfile-message'
import type {Span} from './draft.js'

export interface ParsedMdx {
  tree: Root
  /** Each JSX tag, by its start and by its end. The tree only has whole elements. */
  tags: {byStart: Map<number, Span>; byEnd: Map<number, Span>}
}

/**
 * Parses MDX as sites write it: with GFM and frontmatter, and with three things that MDX refuses
 * unless a host or a plugin steps in: `{#id}` on headings, `{…}` on directives, and HTML comments.
 *
 * @throws A `VFileMessage`, `invalid-mdx`.
 */
export function parseMdx(source: string, math: boolean): ParsedMdx {
  const tags: ParsedMdx['tags'] = {byStart: new Map(), byEnd: new Map()}
  let tagStart = 0

  function tagMarker({start, end}: Token): undefined {
    if (source[start.offset] === '<') tagStart = start.offset
    else {
      const span = {start: tagStart, end: end.offset}
      tags.byStart.set(span.start, span)
      tags.byEnd.set(span.end, span)
    }
  }

  function forSites(this: Processor): void {
    const {micromarkExtensions = [], fromMarkdownExtensions = []} = this.data()
    micromarkExtensions.push({
      flow: {[lessThan]: comment(source, htmlFlow)},
      text: {[lessThan]: comment(source, htmlText), [leftBrace]: plainBraces(source)}
    })
    // GFM's transform finds more bare links, but leaves the text around them with no position.
    for (const extension of fromMarkdownExtensions.flat()) delete extension.transforms
    fromMarkdownExtensions.push({
      exit: {mdxJsxFlowTagMarker: tagMarker, mdxJsxTextTagMarker: tagMarker}
    })
  }

  const processor = unified()
    .use(remarkParse)
    .use([remarkGfm, remarkFrontmatter, remarkMdx, ...(math ? [remarkMath] : []), forSites])

  try {
    return {tree: processor.parse(source), tags}
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    const detail = error.cause instanceof Error ? ` (${error.cause.message})` : ''
    const advice = math || !source.includes('$') ? '' : ', or pass `--math` if this is in a formula'
    throw new VFileMessage(`Invalid MDX: ${error.reason}${detail}; correct the page${advice}`, {
      place: error.place,
      ruleId: 'invalid-mdx',
      source: 'rdx-cli'
    })
  }
}

const lessThan = 60
const leftBrace = 123

/** CommonMark's HTML, for comments only. MDX has switched it off by its name. */
function comment(source: string, html: Construct): Construct {
  return {
    ...html,
    name: 'htmlComment',
    tokenize(effects, ok, nok) {
      const isComment = source.startsWith('<!--', this.now().offset)
      return isComment ? html.tokenize.call(this, effects, ok, nok) : nok
    }
  }
}

const headingId = /\{#[^\s{}]+\}[ \t#]*(?:[\r\n]|$)/y
const afterDirective = /(?<=^[ \t>]*::+[\w-]+(?:\[.*\])?)\{/my

/** Reads the `{` of a heading's id or of a directive's attributes as text. */
function plainBraces(source: string): Construct {
  return {
    tokenize(effects, ok, nok) {
      headingId.lastIndex = afterDirective.lastIndex = this.now().offset
      return headingId.test(source) || afterDirective.test(source) ? brace : nok

      function brace(code: Code): State {
        effects.enter('data')
        effects.consume(code)
        effects.exit('data')
        return ok
      }
    }
  }
}
