import type {Options as ParserOptions} from 'remark-rdx'
import {isStackOverflow} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {Draft} from './draft.js'
import {layOut} from './layout/blocks.js'
import {Lines} from './lines.js'
import {locatePages} from './locate-pages.js'
import {parseMdx} from './parse-mdx.js'
import {esm} from './rewrites/esm.js'
import {frontmatter} from './rewrites/frontmatter.js'
import {rewrite} from './rewrites/index.js'
import {readScope} from './scope.js'
import {type State, warn} from './state.js'
import {verify} from './verify.js'

interface Options {
  /** Whether the site reads `$…$` as math, as it does with remark-math. */
  math: boolean
  /** What messages about the new page call it. */
  path: string
  /** How the site will parse the new page. */
  parser: ParserOptions
}

export interface Conversion {
  text: string
  /** The components whose imports were dropped, each with its module. */
  needed: Map<string, string>
}

/**
 * Turns a page of MDX into RDX, by edits to its text. What takes a person is put on the file.
 *
 * @throws A `VFileMessage` if the page is not MDX, or nests too deep.
 */
export function convert(file: VFile, options: Options): Conversion {
  try {
    return convertPage(file, options)
  } catch (error) {
    // MDX has no limit on nesting, and its own parser may be the one that runs out of stack.
    if (!isStackOverflow(error)) throw error
    throw new VFileMessage('The page nests too deep to be converted; flatten it', {
      ruleId: 'limit-exceeded',
      source: 'rdx-cli'
    })
  }
}

function convertPage(file: VFile, {math, path, parser}: Options): Conversion {
  const draft = new Draft(String(file))
  const parsed = parseMdx(draft.source, math)
  const state: State = {
    ...parsed,
    file,
    draft,
    lines: new Lines(draft),
    scope: readScope(parsed.tree),
    inHtml: new Set(),
    rows: new Map(),
    kept: [],
    needed: new Map()
  }

  locatePages(state.scope, file.path)
  layOut(state)
  rewrite(state, state.tree)
  esm(state)
  frontmatter(state)

  if (!math && state.escapedMath !== undefined) {
    const reason =
      'RDX would read math here, so the dollars are escaped; pass `--math` if it is a formula'
    warn(state, 'escaped-math', reason, {start: state.escapedMath, end: state.escapedMath + 1})
  }

  const text = String(draft)
  verify(state, text, path, parser)
  return {text, needed: state.needed}
}
