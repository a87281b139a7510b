import {isVariableAttribute, type Node, type Root} from 'rdx-ast'
import {descendants} from './reader.js'

/** The nodes that each count is of. */
const counted = {
  headings: ['heading'],
  paragraphs: ['paragraph'],
  components: ['component'],
  links: ['link'],
  images: ['image'],
  tables: ['table'],
  codeBlocks: ['code_block'],
  formulas: ['math_inline', 'math_display'],
  variables: ['variable'],
  crossRefs: ['cross_ref'],
  citations: ['citation'],
  footnotes: ['footnote_definition'],
  errors: ['error']
} satisfies Record<string, Array<Node['type']>>

export type Counts = Record<'words' | keyof typeof counted, number>

export const countNames = ['words', ...Object.keys(counted)] as Array<keyof Counts>

/** What a document holds, and the name of each component that it uses, once for each use. */
export function countNodes(tree: Root): {counts: Counts; names: string[]} {
  const nodes = descendants(tree)
  const components = nodes.filter((node) => node.type === 'component')
  const byType = Object.entries<string[]>(counted).map(([name, types]) => [
    name,
    nodes.filter(({type}) => types.includes(type)).length
  ])

  const counts: Counts = {words: countWords(prose(tree)), ...Object.fromEntries(byType)}
  counts.variables += components
    .flatMap(({attributes}) => attributes)
    .filter(isVariableAttribute).length
  return {counts, names: components.map(({name}) => name)}
}

/** The text that is read as sentences, with a space wherever a word has to end. */
function prose(node: Root | Node): string {
  if (node.type === 'text' || node.type === 'code_inline') return node.value
  if (node.type === 'variable') return 'word'
  if (node.type === 'html' || !('children' in node)) return ' '
  const text = node.children.map(prose).join('')
  return ['emphasis', 'strong', 'strikethrough', 'link'].includes(node.type) ? text : ` ${text} `
}

/** Chinese and Japanese have no spaces, and are counted by the character. */
function countWords(text: string): number {
  return text
    .replace(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/gu, ' $& ')
    .split(/\s+/)
    .filter((word) => /[\p{Letter}\p{Number}]/u.test(word)).length
}
