import rdx from 'rdx-components/grammar'
import remarkRdx from 'remark-rdx'
import {createHighlighter} from 'shiki'
import {unified} from 'unified'

const parser = unified().use(remarkRdx).freeze()

/** Gives a function from a source to its tokens, each `{text, start, scopes}`. */
export async function createTokenizer({lang = 'rdx', langs = [rdx], ...options} = {}) {
  const highlighter = await createHighlighter({themes: [], langs, ...options})
  const grammar = highlighter.getLanguage(lang)

  return (source) => {
    let state = null
    return [...source.matchAll(/^.*$/gm)].flatMap(({0: line, index}) => {
      const {tokens, ruleStack} = grammar.tokenizeLine(line, state)
      state = ruleStack
      return tokens
        .map(({startIndex, endIndex, scopes}) => ({
          text: line.slice(startIndex, endIndex),
          start: index + startIndex,
          scopes
        }))
        .filter(({text}) => text)
    })
  }
}

/** The scope that shows each kind of syntax. */
const kinds = Object.entries({
  component: 'support.class.component',
  variable: 'variable.path',
  reference: 'constant.other.cross-reference',
  citation: 'meta.citation',
  math: 'markup.math',
  code: /^markup\.(?:inline\.raw|raw\.block|fenced_code)/,
  frontmatter: 'meta.embedded.block.frontmatter'
})

/** Where the grammar and the parser differ on what a piece of `source` is. */
export function disagreements(source, tokenize) {
  const expected = kindsByParser(source)
  return tokenize(source).flatMap(({text, start, scopes}) => {
    const found = scopes.map(kindOf).find(Boolean) ?? 'text'
    // Blanks and the markers of a quote belong to no node in particular.
    const wrong = [...text.matchAll(/[^\s>]/g)]
      .map(({index}) => expected[start + index])
      .find((kind) => kind && kind !== found)
    if (!wrong) return []
    return `${source.slice(0, start).split('\n').length}: ${text} is ${wrong}, not ${found}`
  })
}

function kindOf(scope) {
  return kinds.find(([, pattern]) => scope.match(pattern))?.[0]
}

/** By offset. It has none for punctuation, and none in an error, which may look like anything. */
function kindsByParser(source) {
  const result = new Array(source.length)
  visit(parser.parse(source))
  return result

  function visit(node) {
    const start = node.position?.start.offset
    const end = node.position?.end.offset
    const mark = (kind, trim = 0) => node.position && result.fill(kind, start + trim, end - trim)

    if (node.type === 'text') mark('text')
    if (node.type === 'yaml') mark('frontmatter', 3)
    if (node.type === 'code' || node.type === 'inlineCode') mark('code')
    if (node.type === 'math' || node.type === 'inlineMath') mark('math')
    if (node.type === 'rdxVariable') mark('variable', 1)
    if (node.type === 'rdxCrossRef') mark('reference', 1)
    if (node.type === 'rdxCitation') mark('citation')
    if (node.attributes) {
      result.fill('component', start + 1, start + 1 + node.name.length)
      const closer = source.slice(start, end).match(/<\/(\w+)\s*>$/d)?.indices[1]
      if (closer) result.fill('component', start + closer[0], start + closer[1])
      for (const {variable, position} of node.attributes) {
        result.fill('text', position.start.offset, position.end.offset)
        const path = variable ? source.indexOf('$', position.start.offset) : -1
        if (variable) result.fill('variable', path, path + 1 + variable.length)
      }
    }
    node.children?.forEach(visit)
  }
}
