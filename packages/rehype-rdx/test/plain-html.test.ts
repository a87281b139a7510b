import fc from 'fast-check'
import {raw} from 'hast-util-raw'
import {parseRaw} from 'rehype-rdx/internal'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

const name = fc.constantFrom(
  ...`a abbr article aside audio b bdi blockquote button center cite code del details dfn div em
    figcaption figure h1 h2 i ins kbd KBD label li mark ol p picture pre q s samp section small span
    strong sub summary sup time u ul var video td svg title`.split(/\s+/)
)
const attributes = fc
  .array(
    fc.constantFrom(
      ...[' id="a"', ' ID=b', " class='a  b'", '\n  hidden', ' width=1/', ' data-a-b="\n"', ' /'],
      ...[' href="?a=1&b=2&amp;c&copy=3"', ' title="&lt;>"', ' constructor=""', ' type=text', ' '],
      ...[' value="a"', ' a = "b"', ' a=', ' a="b"c', ' xml:lang=en', ' alt="&amp;amp;"', ' a=b"']
    ),
    {maxLength: 2}
  )
  .map((list) => list.join(''))

const standIn = (tagName, children = []) => ({
  type: 'element',
  tagName,
  properties: {'rdx index': '1'},
  children
})
const text = fc.constantFrom('a', ' ', '\n', '\na b\n', '', 'é\t')
const {flow} = fc.letrec((tie) => ({
  flow: fc.array(tie('part'), {maxLength: 3}).map((parts) => parts.flat()),
  part: fc.oneof(
    {maxDepth: 4},
    text.map((value) => [value]),
    text.map((value) => [{type: 'text', value}]),
    {
      weight: 4,
      arbitrary: fc
        .tuple(name, attributes, tie('flow'))
        .map(([name, rest, inside]) => [`<${name}${rest}>`, ...inside, `</${name}>`])
    },
    fc
      .tuple(fc.constantFrom('br', 'hr', 'img', 'source', 'track', 'wbr'), attributes)
      .map(([name, rest]) => [`<${name}${rest}>`]),
    fc
      .tuple(fc.constantFrom('p', 'ul', 'li', 'blockquote', 'div', 'span'), tie('flow'))
      .map(([name, inside]) => [standIn(name, inside)]),
    fc
      .constantFrom(
        ...[standIn('rdx-mark'), {type: 'comment', value: '\x001'}, '<b>', '</p>', '</span>'],
        ...['&lt;', '\r\n', '😀', '<!--a-->', '<']
      )
      .map((part) => [part])
  )
}))

/** Makes nodes of the strings, some of them joined, and gives most text a place. */
function toNodes(parts, random) {
  const nodes = []
  for (const part of parts) {
    const line = 1 + random(9)
    const start = {line, column: 1 + random(5), offset: line * 100}
    const position = {start, end: {line: line + 1, column: 3, offset: line * 100 + 50}}

    if (part.children) nodes.push({...part, children: toNodes(part.children, random)})
    else if (part.type) nodes.push(part.type === 'text' && random(3) ? {...part, position} : part)
    else if (nodes.at(-1)?.type === 'raw' && random(2)) nodes.at(-1).value += part
    else if (part) nodes.push({type: 'raw', value: part, position})
  }
  return nodes
}

test('HTML that needs no parser gives the nodes that hast-util-raw gives', () => {
  let plain = 0
  const numRuns = Number(process.env.RUNS ?? 3000)

  fc.assert(
    fc.property(flow, fc.integer({min: 1, max: 1e6}), fc.boolean(), (parts, seed, positions) => {
      const random = (below) => {
        seed = (seed * 48_271) % 2_147_483_647
        return seed % below
      }
      const tree = {type: 'root', children: toNodes(parts, random)}
      const options = {file: positions ? new VFile('') : undefined}
      const expected = raw(structuredClone(tree), options)
      const result = parseRaw(tree, options)

      expect(result.children).toEqual(expected.children)
      // Only the parser says whether it was in quirks mode.
      if (!result.data && result.children.some(({type}) => type === 'element')) plain++
    }),
    {seed: 7, numRuns}
  )
  expect(plain).toBeGreaterThan(numRuns / 10)
})
