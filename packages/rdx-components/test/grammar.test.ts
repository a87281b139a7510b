import fc from 'fast-check'
import rdx from 'rdx-components/grammar'
import {shiki} from 'rdx-components/shiki'
import {
  bundledLanguages,
  createHighlighter,
  createJavaScriptRegexEngine,
  createOnigurumaEngine
} from 'shiki'
import {describe, expect, test} from 'vitest'
import {readCases} from '../../../test/support/cases.js'
import {validDocument} from '../../remark-rdx/test/support/generate.js'
import {createTokenizer, disagreements} from './grammar-support.js'

const langs = ['yaml', 'json', 'python', rdx]
const tokenize = await createTokenizer({langs})

/** The scopes of the character that follows `»`. */
function scopesAt(marked) {
  const offset = marked.indexOf('»')
  const tokens = tokenize(marked.replace('»', ''))
  return tokens.findLast(({start}) => start <= offset).scopes.join(' ')
}

const fence = (info, code, marker = '```') => `${marker}${info}\n${code}\n${marker}\n`

test.each([
  ['<»Note>', 'support.class.component'],
  ['<Note>a</»Note>', 'support.class.component'],
  ['<A »b="c" />', 'entity.other.attribute-name'],
  ['<A »open />', 'entity.other.attribute-name'],
  ['<A\n  »open\n/>', 'entity.other.attribute-name'],
  ['<A b="»{$c}" />', 'string.quoted.double'],
  ["<A b='»c' />", 'string.quoted.single'],
  ['<A b="»\\"" />', 'constant.character.escape'],
  ['<A b={»-2.5e3} />', 'constant.numeric'],
  ['<A b={»null} />', 'constant.language'],
  ['<A b={{»"c": 1}} />', 'support.type.property-name.json'],
  ['<A b={{[\n  1,\n\n  »true\n]}} />', 'constant.language'],
  ['<A b={»$c.d} />', 'variable.path'],
  ['<A b={»1 + 1} />', 'invalid.illegal'],
  ['{»$a.b}', 'variable.path'],
  ['[a]({»$home}/b)', 'variable.path'],
  ['»\\{$a}', 'constant.character.escape'],
  ['$»a$', 'markup.math.inline'],
  ['$$ »{#eq:a}\na\n$$', 'entity.other.attribute-name.id'],
  ['[see »@a, p. 4]', 'constant.other.citation'],
  ['{»@fig:a}', 'constant.other.cross-reference'],
  ['`a`»{sql}', 'entity.name.type.language'],
  ['---\n»title: a\n---', 'entity.name.tag.yaml'],
  [fence('py', '»def a(): pass'), 'storage.type.function.python'],
  [fence('json »title="a"', '1'), 'entity.other.attribute-name'],
  [fence('json variables', '"{»$a}"'), 'variable.path'],
  [fence('rdx', '<»Note />'), 'support.class.component'],
  [fence('rdx', '---\n»title: a\n---'), 'entity.name.tag.yaml'],
  [`<A>\n    ${fence('json', '    »1', '~~~')}</A>`, 'constant.numeric.json'],
  ['## »Title', 'markup.heading'],
  ['<A>\n      ## »Title\n</A>', 'markup.heading'],
  ['**a *»b***', 'markup.bold.rdx markup.italic'],
  ['~~»a~~', 'markup.strikethrough'],
  ['[a](»/b)', 'markup.underline.link'],
  ['> »a', 'markup.quote'],
  ['»- a', 'punctuation.definition.list'],
  ['a\n»: b', 'punctuation.definition.list'],
  ['| a »|', 'punctuation.definition.table'],
  ['<»kbd>', 'entity.name.tag'],
  ['<!-- »<A> -->', 'comment.block']
])('%j is %s', (marked, scope) => {
  expect(scopesAt(marked)).toContain(scope)
})

test.each([
  '<A b="c\n\n',
  '<A b={{"c": [1\n\n',
  '<A b="c"\n\n',
  '<a b="c\n\n',
  '`a\n\n',
  '``a ',
  '$$\na\n\n',
  '---\na: "b\n---\n',
  fence('py', '"""a'),
  fence('rdx', '<Diagram>')
])('what %j leaves open does not take the page', (before) => {
  expect(scopesAt(`${before}Then some more »prose.`)).toBe('text.rdx')
})

describe('beside the parser', () => {
  test('the cases differ only where another line decides', () => {
    const differing = readCases().filter(({input}) => disagreements(input, tokenize).length > 0)
    expect(differing.map(({title}) => title).sort()).toEqual([
      'a citation may follow an exclamation mark, and span lines',
      'a rule on the first line leaves the lists below it alone',
      'an unclosed verbatim component does not take the next one',
      'display math with no closer does not take the page',
      'links and handles are not citations'
    ])
  })

  test('generated documents do not differ', () => {
    const agrees = (source) => void expect(disagreements(source, tokenize)).toEqual([])
    fc.assert(fc.property(validDocument, agrees), {numRuns: 100, seed: 1})
  })
})

describe('in Shiki', () => {
  const page = `---\ntitle: a\n---\n<A b={2}>{$c}</A>\n\n${fence('css', 'a {top: 0}', '~~~')}`

  test('an `rdx` fence needs no set-up, and gets the languages in it', async () => {
    const tree = await shiki()({lang: 'rdx', value: page, meta: undefined})
    const words = tree.children[0].children[0].children
      .flatMap((line) => line.children ?? [])
      .map((token) => token.children[0].value.trim())
    expect(words).toEqual(expect.arrayContaining(['title', 'A', '2', '$c', 'top']))
  })

  test('the JavaScript engine reads the grammar as Oniguruma does', async () => {
    const inJavaScript = await createTokenizer({langs, engine: createJavaScriptRegexEngine()})
    const sources = [page, ...readCases().map(({input}) => input)]
    for (const source of sources) expect(inJavaScript(source), source).toEqual(tokenize(source))
  })

  test('a language that is loaded later colours its fences', async () => {
    const highlighter = await createHighlighter({themes: ['nord'], langs: [rdx]})
    const line = () => highlighter.codeToTokensBase(page, {lang: 'rdx', theme: 'nord'})[6]
    expect(line()).toHaveLength(1)
    await highlighter.loadLanguage('css')
    expect(line().length).toBeGreaterThan(1)
  })

  test('each embedded language is named by the scope that it has', async () => {
    const [{embeddedLangsLazy, repository}] = rdx
    for (const id of embeddedLangsLazy) {
      const {scopeName} = (await bundledLanguages[id]()).default.at(-1)
      expect(JSON.stringify(repository)).toContain(`.${id}","patterns":[{"include":"${scopeName}"}`)
    }
  })
})

// Each line is long enough for a search in quadratic time to stall the run.
describe('no pattern backtracks over a long line', {timeout: 60_000}, async () => {
  const engine = await createOnigurumaEngine(import('shiki/wasm'))
  const patterns = new Set()
  JSON.stringify(rdx, (key, value) => {
    // The tokenizer puts the opening marker in place of a reference to it.
    if (key === 'end' || key === 'while') patterns.add(value.replace(/\\[01]/g, '```'))
    if (key === 'begin' || key === 'match') patterns.add(value)
    return value
  })
  const scanners = [...patterns].map((pattern) => engine.createScanner([pattern]))

  test.each([
    ...['a', ' ', 'a ', '`', '~', '$', '$a ', '"\\', '{$a', '<A b ', '&a', '- ', '|-'],
    ...['*a ', '**a *', '_a ', '*<a *>', '[', '[a](', '[<a [>', '[@a; ']
  ])('of %j', (unit) => {
    const run = unit.repeat(100_000 / unit.length)
    const line = engine.createString(`${run}!${run}!\n`)
    const found = scanners.filter((scanner) => scanner.findNextMatchSync(line, 0, 0))
    expect(found.length).toBeGreaterThan(0)
    line.dispose()
  })
})
