import type {Element, Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {h} from 'hastscript'
import type {VFile} from 'vfile'
import {type MarkupResult, requestMarkup} from '../code/markup.js'
import {type CodeSite, type Replacement, replaceCode} from '../code/replace.js'
import {classNames} from '../html.js'
import {type Macros, pageMacros} from './macros.js'

export interface MathInput {
  /** The TeX, without its dollar signs. */
  value: string
  display: boolean
  /**
   * The frontmatter's `math-macros`, such as `{'\\norm#1': '\\lVert #1 \\rVert'}`. The formulas of
   * a page get the same object, and no other page gets it.
   */
  macros: Macros
}

/** Gives hast or HTML, or `undefined` to leave the source. It throws if the TeX is bad. */
export type RenderMath = (input: MathInput) => MarkupResult

export interface MathOptions {
  /** Renders a formula. Without it, math stays as its source in `code.language-math`. */
  math?: RenderMath | null | undefined
}

/** Renders `$x$`, `$$` and `math` fences. It goes after rehype-rdx, and before `rehypeCode`. */
export function rehypeMath(
  options?: Readonly<MathOptions> | null
): (tree: Root, file: VFile) => Promise<undefined> | undefined {
  const math = options?.math
  if (math && typeof math !== 'function') {
    throw new TypeError('Expected `math` to be a function, such as `katex()`')
  }

  return (tree, file) => {
    if (!math) return
    let macros: Macros | undefined

    return replaceCode(tree, (site) => {
      if (!isMath(site)) return
      macros ??= pageMacros(file)
      const value = textOf(site.code).replace(/\r?\n$/, '')
      const input = {value, display: Boolean(site.pre), macros}
      return render(() => math(input), site, file)
    })
  }
}

function isMath({code, pre}: CodeSite): boolean {
  return classNames(code).includes(pre ? 'language-math' : 'math-inline')
}

function render(
  request: () => MarkupResult,
  {code, pre, place}: CodeSite,
  file: VFile
): Replacement | Promise<Replacement> {
  const {position} = pre ?? code

  return requestMarkup<Replacement>(request, {
    done(nodes) {
      if (!nodes) return undefined
      // A wide formula scrolls, so the keyboard has to reach it.
      const element = pre
        ? h('div.rdx-math', {...pre.properties, tabIndex: 0}, nodes)
        : h('span.rdx-math', nodes)
      return position ? {...element, position} : element
    },
    failed(reason, cause) {
      file.message(`Cannot render this formula, so its source is shown: ${reason}`, {
        cause: cause as Error,
        place,
        ruleId: 'invalid-math',
        source: 'rdx-components'
      })
      const className = [...classNames(code), 'rdx-math-error']
      const source: Element = {...code, properties: {...code.properties, className, title: reason}}
      return pre ? {...pre, children: [source]} : source
    }
  })
}
