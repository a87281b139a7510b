import type {Nodes, Root} from 'mdast'
import type {Config} from 'rdx-core'
import rdxParser from 'rdx-parser'
import remarkRdx, {type RdxAttribute} from 'remark-rdx'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {isIntricate} from './intricate.js'
import {findChange} from './meaning.js'
import {style} from './style.js'

/** How many blocks may be kept as they were typed before the document is given up. */
const maxKeptBlocks = 16

/**
 * Makes the function that gives a document's text in the one style. It gives nothing for a document
 * with errors, or one whose meaning would change, and says why on the file.
 */
export function createFormatter({verbatim, limits, frontmatter}: Config) {
  const parser = unified().use(remarkRdx, {verbatim, limits, frontmatter}).use(rdxParser)
  const parse = (text: string): Root => parser.parse(text)
  const writer = unified().use(remarkRdx).use(remarkStringify)

  return (file: VFile): string | undefined => {
    const typed = String(file)
    const source = typed.replace(/\r\n?/g, '\n')
    const tree = parse(source)

    const {messages} = report(tree)
    if (messages.some(({fatal}) => fatal)) {
      for (const message of messages) file.messages.push(message)
      return undefined
    }

    // The writer cannot say all that Markdown can. A block that it would change stays as typed.
    const kept = new Set(
      tree.children.flatMap((node, at) =>
        hasLongNumber(node, source) || isIntricate(node) ? [at] : []
      )
    )
    for (let tries = 0; ; tries++) {
      let text = writer().use(style, {source, parse, kept}).stringify(tree)
      // A last line ending would become part of a comment that is never closed.
      if (kept.has(tree.children.length - 1) && !source.endsWith('\n')) text = text.slice(0, -1)
      const index = text === source ? undefined : findChange(tree, parse(text))
      if (index === undefined) return text.replaceAll('\n', mainLineEnding(typed))

      const next = [index, index + 1, index - 1].find((at) => tree.children[at] && !kept.has(at))
      if (next === undefined || tries === maxKeptBlocks) {
        const reason =
          'Formatting would change the meaning of this, so the file is left as it is; simplify it, or leave the file out'
        const place = tree.children[index]?.position
        file.message(reason, {place, ruleId: 'meaning-changed', source: 'rdx-cli'}).fatal = true
        return undefined
      }
      kept.add(next)
    }
  }

  function report(tree: Root): VFile {
    const file = new VFile()
    parser.runSync(tree, file)
    return file
  }
}

/** Whether an attribute has more digits than a number can hold, which writing it would round. */
function hasLongNumber(node: Nodes, source: string): boolean {
  const isLong = ({value, position}: RdxAttribute) =>
    typeof value !== 'string' &&
    /\d[\d.]{15}/.test(
      source.slice(position?.start.offset, position?.end.offset).replace(/"(?:\\.|[^"\\])*"/g, '')
    )
  const attributes =
    node.type === 'rdxFlowComponent' || node.type === 'rdxTextComponent' ? node.attributes : []
  return (
    attributes.some(isLong) ||
    ('children' in node && node.children.some((child) => hasLongNumber(child, source)))
  )
}

/** The line ending that most lines have. */
function mainLineEnding(text: string): string {
  const counts = new Map([['\n', 0]])
  for (const [ending] of text.matchAll(/\r\n?|\n/g))
    counts.set(ending, (counts.get(ending) ?? 0) + 1)
  return [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0]
}
