import type {KatexOptions as NativeOptions} from 'katex'
import {createScope, type Scope} from './katex-scope.js'
import type {Macros} from './macros.js'
import type {RenderMath} from './plugin.js'

export interface KatexOptions {
  /** Macros for every page, written as in `math-macros`. A page's own win. */
  macros?: Macros | undefined
  /**
   * `'mathml'` needs no stylesheet and no fonts, and looks as the browser makes it.
   *
   * @default 'htmlAndMathml'
   */
  output?: 'htmlAndMathml' | 'mathml' | undefined
  /**
   * Puts `\tag`s on the left.
   *
   * @default false
   */
  leqno?: boolean | undefined
  /**
   * Sets display math flush left.
   *
   * @default false
   */
  fleqn?: boolean | undefined
}

interface Page {
  scope: Scope
  /** Whether a macro needs mhchem. */
  hasChemistry: boolean
  /** The formula before, whose `\gdef` the next one may need. */
  previous: Promise<unknown>
}

const maxLength = 20_000
const chemistry = /\\(?:ce|pu)(?![a-zA-Z])/

const guards: NativeOptions = {
  maxExpand: 2000,
  maxSize: 50,
  // The default writes to the console about input that renders well, such as `é`.
  strict: 'ignore',
  // With `false`, KaTeX would show the command in red and tell nobody.
  trust({command}) {
    throw new Error(`\`${command}\` is not allowed; put links, images and HTML outside the formula`)
  }
}

/** Makes a `math` function. KaTeX and mhchem are imported when a formula first needs them. */
export function katex(options?: Readonly<KatexOptions> | null): RenderMath {
  const {macros: shared, output = 'htmlAndMathml', leqno = false, fleqn = false} = options ?? {}
  const pages = new WeakMap<Macros, Page>()

  return ({value, display, macros = {}}) => {
    const page = pages.get(macros) ?? {
      scope: createScope({...shared, ...macros}),
      hasChemistry: Object.values({...shared, ...macros}).some((body) => chemistry.test(body)),
      previous: Promise.resolve()
    }
    pages.set(macros, page)

    const result = page.previous.then(() => render(value, display, page))
    page.previous = result.catch(() => undefined)
    return result
  }

  async function render(
    value: string,
    display: boolean,
    {scope, hasChemistry}: Page
  ): Promise<string> {
    if (value.length > maxLength) {
      throw new RangeError(`it has over ${maxLength} characters; split it into several`)
    }

    const {default: library} = await import('katex')
    if (hasChemistry || chemistry.test(value)) await import('katex/contrib/mhchem')

    try {
      const settings = {...guards, output, leqno, fleqn, displayMode: display}
      return library.renderToString(value, {...settings, macros: scope.forFormula()})
    } catch (error) {
      // The whole message repeats the source, underlined with combining characters.
      throw error instanceof library.ParseError
        ? new Error(advise(error.rawMessage), {cause: error})
        : error
    }
  }
}

function advise(reason: string): string {
  if (reason.startsWith('Undefined control sequence')) {
    return `${reason}; correct it, or define it under \`math-macros\` in the frontmatter`
  }
  return reason.startsWith('Too many expansions')
    ? 'its macros expand too often; look for one that uses itself'
    : reason
}
