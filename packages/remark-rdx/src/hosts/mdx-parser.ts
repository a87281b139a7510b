import type {Root} from 'mdast'
import {frontmatter} from 'micromark-extension-frontmatter'
import type {Data, Parser, Processor} from 'unified'
import {rdxFromMarkdown} from '../from-markdown.js'
import {hasClosingFence} from '../grammar/frontmatter.js'
import {type Options, resolveOptions} from '../options.js'
import {Context} from '../tree/context.js'
import {attachFindings} from '../tree/finish.js'
import {checkFrontmatter} from '../tree/frontmatter.js'
import {isMdxPage, isSyntaxOf} from './mdx.js'
import {findVariables} from './mdx-variables.js'

export type Syntax = Required<Pick<Data, 'fromMarkdownExtensions' | 'micromarkExtensions'>>

/** A copy of the extensions that a processor has now. */
export function syntaxOf(processor: Processor): Syntax {
  const {fromMarkdownExtensions = [], micromarkExtensions = []} = processor.data()
  return {
    fromMarkdownExtensions: [...fromMarkdownExtensions],
    micromarkExtensions: [...micromarkExtensions]
  }
}

/**
 * Wraps the parser of a processor that has MDX's syntax too, so that each file gets one language.
 * Side by side, MDX would still take `{1 + 1}`, and RDX would refuse an expression in a tag.
 *
 * @param host The syntax without all that remark-rdx brings, GFM included.
 */
export function oneLanguagePerFile(
  processor: Processor,
  parsers: {mdx: Parser; rdx: Parser},
  host: Syntax,
  options: Options | null | undefined
): Parser {
  if (!host.micromarkExtensions.some((item) => isSyntaxOf('mdx', item))) return parsers.rdx

  const settings = resolveOptions(options)
  const rdx = without('mdx', syntaxOf(processor))
  // A copy of a frozen processor starts with ours.
  const mdx = without('rdx', host)
  mdx.fromMarkdownExtensions = [rdxFromMarkdown(options), ...mdx.fromMarkdownExtensions]

  return (document, file) => {
    if (!isMdxPage(processor, file)) return using(rdx, () => parsers.rdx(document, file))

    const matter = hasClosingFence('yaml', document) ? [frontmatter()] : []
    const syntax = {...mdx, micromarkExtensions: [...matter, ...mdx.micromarkExtensions]}
    const tree = using(syntax, () => parsers.mdx(document, file)) as Root
    const context = new Context(document.replace(/^\uFEFF/, ''), settings)

    checkFrontmatter(context, tree)
    attachFindings(context, tree)
    findVariables(tree)
    return tree
  }

  /** remark-parse reads the extensions at each call, and is done before any other file starts. */
  function using<Result>(syntax: Syntax, parse: () => Result): Result {
    const before = syntaxOf(processor)
    Object.assign(processor.data(), syntax)
    try {
      return parse()
    } finally {
      Object.assign(processor.data(), before)
    }
  }
}

function without(language: 'mdx' | 'rdx', syntax: Syntax): Syntax {
  const micromarkExtensions = syntax.micromarkExtensions.filter(
    (extension) => !isSyntaxOf(language, extension)
  )
  return {...syntax, micromarkExtensions}
}
