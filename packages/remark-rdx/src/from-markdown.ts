import type {Nodes, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {frontmatterFromMarkdown} from 'mdast-util-frontmatter'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import type {} from 'mdast-util-gfm-table'
import {mathFromMarkdown} from 'mdast-util-math'
import {decodeString} from 'micromark-util-decode-string'
import type {} from './constructs/tokens.js'
import {type Fault, limitFault} from './grammar/fault.js'
import {imageDepthFault} from './grammar/image-depth.js'
import {readMath} from './grammar/math.js'
import {hideEscapedVariables} from './grammar/variable.js'
import {type Options, resolveOptions} from './options.js'
import {linkAddressesByWord} from './tree/addresses.js'
import {finishAutolinks} from './tree/autolink.js'
import {Context} from './tree/context.js'
import type {Draft} from './tree/draft.js'
import {finishTree} from './tree/finish.js'
import {inlineMath} from './tree/math.js'
import {referenceNode} from './tree/reference.js'
import {type Range, rangeOf} from './tree/source.js'
import {readTagToken} from './tree/tag.js'

const contexts = new WeakMap<Root, Context>()

/** The mdast-util-from-markdown extension for RDX. Give it the options that `rdx` was given. */
export function rdxFromMarkdown(options?: Options | null): Extension[] {
  const settings = resolveOptions(options)

  const extension: Extension = {
    enter: {
      rdxDocument(token) {
        contexts.set(this.stack[0] as Root, new Context(token._rdxSource ?? '', settings))
        searchByWord(this)
      },
      rdxDescription(token) {
        this.enter({type: 'defListDescription', children: []}, token)
      },
      lineEnding: endAtLineStart,
      rdxTag: skipInside,
      rdxReference: skipInside,
      rdxMathText: skipInside
    },
    exit: {
      rdxDescription(token) {
        this.exit(token)
      },
      rdxTag: leaf(readTagToken),
      rdxReference: leaf(referenceNode),
      rdxMathText: leaf((_, text, position) => ({...inlineMath(readMath(text)), position})),
      rdxTooDeep: asError(limitFault(settings.limits, 'depth')),
      rdxImageTooDeep: asError(imageDepthFault),
      rdxCodeHint: exitCodeHint,
      resourceDestination: exitDestination,
      definitionDestination: exitDestination
    },
    transforms: [
      (tree) => {
        const context = contexts.get(tree)
        // A copy of a frozen processor has this extension twice.
        contexts.delete(tree)
        if (!context) return
        finishAutolinks(context.source, tree)
        finishTree(context, tree)
      }
    ]
  }

  const matters = settings.frontmatter ? (['yaml', 'toml'] as const) : (['yaml'] as const)
  return [frontmatterFromMarkdown([...matters]), mathFromMarkdown(), extension]
}

/** Changes GFM's search for addresses, if it is there, for one document. */
function searchByWord({config}: CompileContext): void {
  const searches = gfmFromMarkdown().flatMap(({transforms}) => transforms ?? [])
  config.transforms = config.transforms.map((transform) =>
    searches.includes(transform) ? (tree) => linkAddressesByWord(tree, transform) : transform
  )
}

/**
 * In a list or a quote, micromark ends a line ending after the next line's markers if some
 * construct has looked that far ahead, and before them otherwise. This makes it always before.
 */
function endAtLineStart(token: Token): undefined {
  token.end = {...token.end, column: 1, offset: token.end.offset - token.end.column + 1}
}

/** Keeps the line endings inside a token from becoming text. */
function skipInside(this: CompileContext): undefined {
  this.buffer()
}

/** Makes the handler for a token that is read as a whole, from its text. */
function leaf(read: (context: Context, text: string, range: Range, inTable: boolean) => Draft) {
  return function (this: CompileContext, token: Token): undefined {
    this.resume()
    const source = this.sliceSerialize(token)
    const position = tokenRange(token)

    // The description of an image is plain text.
    const isText = this.stack.some((node) => node.type === 'image')
    if (isText && token.type !== 'rdxMathText') {
      this.config.enter.data?.call(this, token)
      this.config.exit.data?.call(this, token)
    } else {
      append(this, read(contextOf(this), source, position, Boolean(this.data.inTable)))
    }
  }
}

/** Makes the handler for a token that is always the same fault. */
function asError(fault: Fault) {
  return function (this: CompileContext, token: Token): undefined {
    append(this, contextOf(this).error(fault, tokenRange(token)))
  }
}

function exitCodeHint(this: CompileContext, token: Token): undefined {
  const parent = this.stack.at(-1)
  const code = parent && 'children' in parent ? parent.children.at(-1) : undefined
  if (code?.type !== 'inlineCode') return

  code.lang = this.sliceSerialize(token).slice(1, -1)
  rangeOf(code).end = tokenRange(token).end
}

function exitDestination(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1) as Nodes
  const text = this.sliceSerialize(token)
  const hidden = hideEscapedVariables(text)
  if (hidden !== text && 'url' in node) {
    node.url = decodeString(text[0] === '<' ? hidden.slice(1, -1) : hidden)
  }
}

function contextOf({stack}: CompileContext): Context {
  return contexts.get(stack[0] as Root) as Context
}

function append({stack}: CompileContext, node: Draft): void {
  const parent = stack.at(-1) as {children: Draft[]}
  parent.children.push(node)
}

function tokenRange({start, end}: Token): Range {
  return {
    start: {line: start.line, column: start.column, offset: start.offset},
    end: {line: end.line, column: end.column, offset: end.offset}
  }
}
