import type {Element, ElementContent, Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {type Labels, parseFenceInfo, translator} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {classNames} from '../html.js'
import {frame} from './frame.js'
import {adoptBlock, adoptInline} from './highlighted.js'
import {markLines} from './lines.js'
import {type MarkupResult, requestMarkup} from './markup.js'
import {type CodeSite, type Replacement, replaceCode} from './replace.js'

export interface HighlightInput {
  /** The language of a fence, or the hint of a code span. */
  lang: string | undefined
  /** The code, without the fence's last line ending. */
  value: string
  /** All of the info string after the language. */
  meta: string | undefined
  /** Whether this is a code span. */
  inline?: boolean | undefined
}

/** Gives hast or HTML, with or without a `pre` of its own, or `undefined` to leave the code. */
export type Highlight = (input: HighlightInput) => MarkupResult

export interface CodeOptions {
  /** Colours fences, and code spans that have a hint. */
  highlight?: Highlight | null | undefined
  /**
   * What stands before the language in the class of `code`.
   *
   * @default 'language-'
   */
  classPrefix?: string | undefined
  /** The translation of `Listing`. */
  labels?: Labels | undefined
}

const languagePrefix = 'language-'

/** Shows what a fence's info string asks for, and highlights code. It goes after rehype-rdx. */
export function rehypeCode(
  options?: Readonly<CodeOptions> | null
): (tree: Root, file: VFile) => Promise<undefined> | undefined {
  const {highlight, classPrefix = languagePrefix, labels} = options ?? {}
  if (highlight && typeof highlight !== 'function') {
    throw new TypeError('Expected `highlight` to be a function, such as `shiki()`')
  }

  return (tree, file) => replaceCode(tree, (site) => render(site, file))

  function render({code, pre, place}: CodeSite, file: VFile): Replacement | Promise<Replacement> {
    const classes = classNames(code)
    if (classes.includes('math-inline') || classes.includes('math-display')) return

    const langClass = classes.find((name) => name.startsWith(languagePrefix))
    const lang = langClass?.slice(languagePrefix.length)
    if (!pre && !lang) return

    const meta = code.data?.meta ?? undefined
    const value = pre ? textOf(code).replace(/\r?\n$/, '') : textOf(code)
    const className = classes.map((name) => (name === langClass ? classPrefix + lang : name))
    const plain: Element = lang ? {...code, properties: {...code.properties, className}} : code

    // Elements in the code are an author's HTML or another plugin's work, which would be lost.
    if (!highlight || code.children.some(({type}) => type !== 'text')) return finish(undefined)

    return requestMarkup(() => highlight({lang, value, meta, ...(!pre && {inline: true})}), {
      done: finish,
      failed(reason, cause) {
        file.message(`Cannot highlight this code, so it is shown plain: ${reason}`, {
          cause: cause as Error,
          place,
          ruleId: 'highlight-failed',
          source: 'rdx-components'
        })
        return finish(undefined)
      }
    })

    function finish(nodes: ElementContent[] | undefined): ElementContent {
      if (!pre) return nodes ? adoptInline(nodes, plain) : plain

      const info = parseFenceInfo(meta, value)
      const marksLines = info.highlight || info.showLineNumbers || info.diff
      if (!nodes && !marksLines && !info.title && !info.caption) return {...pre, children: [plain]}

      const block = adoptBlock(nodes ?? plain.children, pre, plain)
      if (marksLines) markLines(block, value, info)
      return frame(block, info, (word) => translator(labels, file)(word))
    }
  }
}
