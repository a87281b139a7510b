import type {Nodes, Root} from 'mdast'
import rdxParser from 'rdx-parser'
import remarkRdx, {type Options} from 'remark-rdx'
import {isComponent} from 'remark-rdx/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {descendants} from './descendants.js'
import {spanOf} from './draft.js'
import {identify} from './identify.js'
import {isElement, type State, warn} from './state.js'

/** The nodes that a page has as many of, and in the same order, in both languages. */
const landmarks: Partial<Record<Nodes['type'], string>> = {
  blockquote: 'a quote',
  code: 'a code block',
  defList: 'a definition list',
  footnoteReference: 'a footnote',
  heading: 'a heading',
  inlineMath: 'math',
  listItem: 'a list item',
  math: 'math',
  rdxCitation: 'a citation',
  rdxCrossRef: 'a cross-reference',
  tableRow: 'a table row',
  thematicBreak: 'a rule'
}

/** These are written as HTML where there can be no Markdown. */
const inlineLandmarks: typeof landmarks = {
  emphasis: 'emphasis',
  inlineCode: 'code',
  strong: 'strong text'
}

/** Reads the new page as RDX, and reports its errors, or else where it first parts from the old. */
export function verify(state: State, text: string, path: string, options: Options): void {
  const processor = unified().use(remarkRdx, options).use(rdxParser)
  const output = new VFile({path, value: text})
  const tree = processor.parse(output) as Root
  processor.runSync(tree, output)

  const errors = output.messages.filter(({fatal}) => fatal)
  for (const error of errors) {
    error.reason = `In the converted page: ${error.reason}`
    state.file.messages.push(error)
  }
  if (errors.length === 0) compare(state, tree)
}

function compare(state: State, tree: Root): void {
  const inHtml = new Set([...state.inHtml].flatMap((node) => descendants(node)))
  const outline = (root: Root) =>
    descendants(root).flatMap((node) => {
      const name =
        describe(state, node) ?? (inHtml.has(node) ? undefined : inlineLandmarks[node.type])
      return name ? {node, name} : []
    })
  const [before, after] = [outline(state.tree), outline(tree)]

  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    const [old, found] = [before[index], after[index]]
    if (old?.name === found?.name && codeOf(old?.node) === codeOf(found?.node)) continue

    const here = found ? `${found.name} on line ${found.node.position?.start.line}` : 'no more'
    const reason =
      `The converted page reads differently: MDX has ${old?.name ?? 'no more'} here, and RDX has ` +
      `${here}; compare the two pages`
    const place = spanOf((old ?? before.at(-1))?.node ?? state.tree)
    warn(state, 'changed-structure', reason, place)
    return
  }
}

function describe({scope}: State, node: Nodes): string | undefined {
  if (isComponent(node)) return `\`<${node.name}>\``
  if (!isElement(node)) return landmarks[node.type]
  const {type, name} = identify(scope, node)
  return type === 'component' ? `\`<${name}>\`` : undefined
}

function codeOf(node: Nodes | undefined): string | undefined {
  return node?.type === 'code' ? node.value : undefined
}
