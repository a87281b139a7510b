import {h} from 'hastscript'
import {createStream, renderSync} from 'rdx-core'
import {describe, expect, test, vi} from 'vitest'

const config = {variables: {name: 'Ada'}, verbatim: ['Diagram', 'Raw']}
const whole = (text) => renderSync(text, config).html

/** What is shown for a text, which must not depend on how it was cut. */
function shown(text, options = config) {
  const stream = createStream(options)
  const {html} = text.split('').reduce((_, unit) => stream.push(unit), undefined)
  expect(createStream(options).push(text).html).toBe(html)
  return html
}

describe('half of a construct is held back', () => {
  test.for([
    ...['<', '<No', '<Note title="a > b', '<Note data={{"a": [1', '<Note\nopen', '</No'],
    ...['<kbd', '<a href="/a>', '<!-- a', '<https://a.', 'https://example.com/a', 'www.exa'],
    ...['{', '{$', '{$na', '{@fig:', '[@do', '[see @a, p. 4', '[^no', '&am', '\\', '\uD83D'],
    ...['[li', '[link]', '[link](/a(b', '[link](/a "ti', '[link][re', '!', '![alt](a.p', '[[1]](/'],
    ...['$', '$x^', '$2 + x', '$$x$', '`', '**', '**[a', '~~']
  ])('in a sentence: %j', (half) => {
    expect(shown(`So ${half}`)).toBe('<p>So</p>')
  })

  test.for([
    ...['-', '==', '1.', '- [x]', '##', '>', '``', '```j', '[ref]: /ur', '- <No'],
    ...[
      '| a | b |',
      '| a | b |\n',
      '| a | b |\n| - |',
      '$$\na\n\nb\n$',
      '$$ {#eq',
      '```math\n\\fr'
    ],
    ...['<Note\n  title="a\n\n- b', '> <Note\n> title="a"\n> op']
  ])('on a new line: %j', (half) => {
    expect(shown(`So\n${half}`)).toBe('<p>So</p>')
  })

  test.for(['-', '---\n', '---\ntitle: [a', '\uFEFF---\r\na: b\r\n--'])(
    'at the top: %j',
    (half) => {
      expect(shown(half)).toBe('')
    }
  )

  test.for([
    ['# Title {#i', '# Title'],
    ['`a`{j', '`a`'],
    ['<div>a <Bad', '<div>a ']
  ])('%j shows as %j', ([text, like]) => {
    expect(shown(text)).toBe(whole(like))
  })
})

test.for([
  ...['Hello!', 'It is $5 a month', 'a < b, 2*3 and ~5', 'if a <B, then', '{a b', 'a[i][j] [sic].'],
  ...['`<A {$a [b $c` d', '```js\n<A {$a [b', '\\<A \\{$a \\[b', '[a\n\nb', '---\nA rule.\n\nSo']
])('%j is not half of anything', (text) => {
  expect(shown(text)).toBe(whole(text))
})

test.for([
  ['<Note title="Tide">\nHigh', '\n</Note>'],
  ['<Note>High wa', '</Note>'],
  ['So <Badge n={2}>new', '</Badge>'],
  ['<Tabs>\n  <Tab label="A">\n    - a\n    - b', '\n  </Tab>\n</Tabs>'],
  ['<Note>\n```js\na', '\n```\n</Note>'],
  ['> <Note\n>   title="a">\n> b', '\n> </Note>'],
  ['- a\n  <Note>\n  b\n\n  c', '\n  </Note>'],
  ['<Raw>\n  *a*\n\n  <B', '\n</Raw>'],
  ['So **bold _and `co', '`_**']
])('%j shows as if %j followed', ([text, closers]) => {
  expect(shown(text)).toBe(whole(text + closers))
})

test('half a tag in a quote is held back for 4,000 characters', () => {
  const html = (size) => createStream(config).push(`So\n> <Note title="${'a'.repeat(size)}`).html
  expect(html(3900)).toBe('<p>So</p>')
  expect(html(4100)).toContain('<blockquote>')
})

test('a verbatim body shows behind 31 openers that nothing closes, and not behind 32', () => {
  const html = (count) =>
    createStream(config).push(`${'> <Diagram>\n\n'.repeat(count)}</Diagram>\n\n<Raw>\n*a* b`).html
  expect(html(31)).toContain('*a* b')
  expect(html(32)).toContain('<em>a</em> b')
})

test('a diagram shows its source until it is whole', () => {
  const d2 = vi.fn(() => h('svg'))
  const stream = createStream({diagrams: {d2}})

  expect(stream.push('<Diagram type="d2">\na ->\n</Dia').html).toBe(
    '<pre><code>a ->\n</code></pre>'
  )
  expect(d2).not.toHaveBeenCalled()
  expect(stream.push('gram>').html).toContain('<svg>')
})

test('frontmatter, contents and variables are there before the end', () => {
  const text = '---\nport: Brest\n---\n# {$port}\n\n## {$name}\n\nSo'
  expect(createStream(config).push(text)).toEqual(renderSync(text, config))
})

test('a reference waits for its target, however much comes between', () => {
  const start = 'See[^n] [the chart][c] ![tide][c] {@end} [c].\n\nOne.\n\nTwo.\n\n'
  const rest = '[^n]: Note.\n\n[C]: /chart\n\n# End\n'
  const stream = createStream(config)

  expect(stream.push(start).html).toBe('<p>See the chart   [c].</p>\n<p>One.</p>\n<p>Two.</p>')
  expect(stream.push(rest).html).toBe(whole(start + rest))
})

describe('faults', () => {
  const Chart = vi.fn(() => h('canvas'))
  const Broken = () => {
    throw new Error('No data')
  }
  const schema = {components: {Chart: {props: {max: {type: 'number', required: true}}}}}
  const text = '<Chart />\n\n</Note>\n\n<A b=c />\n\n{$1} {$b} {@c}\n\n<Broken />\n\n<Tip>\nSo'
  const faulty = {components: {Chart, Broken}, schema}

  test.for([{}, {errors: 'render'}, {schema: {...schema, failOnError: true}}])(
    'are not thrown, shown or reported while text arrives, with %j',
    (options) => {
      const stream = createStream({...faulty, ...options})
      for (const character of text) {
        const {html, messages} = stream.push(character)
        expect(html).not.toContain('data-rdx-error')
        expect(messages).toEqual([])
      }
      expect(Chart).not.toHaveBeenCalled()
    }
  )

  test('are all there at the end', () => {
    const [throwing, showing] = [faulty, {...faulty, errors: 'render'}].map(createStream)
    for (const stream of [throwing, showing]) stream.push(text)

    expect(() => throwing.end()).toThrow('6 errors')
    expect(showing.end()).toEqual(renderSync(text, {...faulty, errors: 'render'}))
  })

  test('a text past the size limit stays as it was, and fails at the end', () => {
    const stream = createStream({limits: {size: 10}})
    stream.push('Short')
    expect(stream.push(' and then long').html).toBe('<p>Short</p>')
    expect(() => stream.end()).toThrow('limit-exceeded')
  })
})

describe('what is finished', () => {
  const lines = (line) => Array.from({length: 50}, (_, index) => line(index)).join('\n')
  const list = lines((index) => `- item number ${index}`)
  const paragraphs = lines((index) => `Paragraph ${index}.\n`)

  test.for([
    ['paragraphs', paragraphs],
    ['a list', list],
    ['a list that turns loose, with a task', `${list}\n- [x] a\n- b\n\n${list}`],
    ['a callout', `<Note>\n${paragraphs}\n${list}\n</Note>`],
    ['a loose list', `1. a\n\n${lines((index) => `1. item number ${index}`)}`],
    ['a list in an item', `1. Top\n${list.replace(/^/gm, '   ')}`],
    ['a table', `| a | b |\n| - | -: |\n${lines((index) => `| row | number ${index} |`)}`],
    ['a fence', `\`\`\`js\r\n${lines((index) => `  plot(${index}, tide)\r`)}\n\`\`\``],
    ['a quote', paragraphs.replace(/^/gm, '> ')],
    ['a definition list', lines((index) => `Term\n: number ${index}\n`)],
    ['components', `<Tabs>\n<Tab label="a">\n${paragraphs}</Tab>\n</Tabs>`]
  ])('is not parsed again, in %s', ([, body]) => {
    const text = `${body}\n`
    const lengths = []
    function measure() {
      const {parser} = this
      this.parser = (document, file) => lengths.push(document.length) && parser(document, file)
    }
    const stream = createStream({remarkPlugins: [measure]})
    const results = text.match(/.{1,30}/gs).map((piece) => stream.push(piece))

    expect(Math.max(...lengths)).toBeLessThan(500)
    expect(results.at(-1).html).toBe(renderSync(text).html)

    // With no plugin, finished blocks are not rendered again either.
    const plain = createStream()
    expect(text.match(/.{1,30}/gs).map((piece) => plain.push(piece))).toEqual(results)
  })

  test.for(['-', '<Note>\n', '| a |\n| - |\n|'])('is not rendered again, after %j', (start) => {
    const Chart = vi.fn(() => h('canvas'))
    const stream = createStream({components: {Chart}})
    const line = start[0] === '<' ? '\n' : start.at(-1)
    stream.push(`${start} a\n${`${line} <Chart /> and a few words after it\n`.repeat(50)}`)
    for (const piece of ['', '']) stream.push(piece)

    Chart.mockClear()
    expect(stream.push(`${line} b`).html.match(/<canvas>/g)).toHaveLength(50)
    expect(Chart.mock.calls.length).toBeLessThan(3)
  })

  test('is not rendered again', () => {
    const Chart = vi.fn(() => h('canvas'))
    const stream = createStream({components: {Chart}})
    for (const piece of ['<Chart />\n\n', 'One', '.', '\n\n']) stream.push(piece)

    Chart.mockClear()
    expect(stream.push('Two').html).toBe('<canvas></canvas>\n<p>One.</p>\n<p>Two</p>')
    expect(Chart).not.toHaveBeenCalled()
  })

  test.for([
    ['numbers', '<Figure caption="a">\nA\n</Figure>\n\n<Figure caption="b">\nB\n</Figure>'],
    ['contents', '<TableOfContents />\n\n## A\n\n<Card />\n\n## A\n\n<Card />'],
    ['abbreviations', '---\nabbreviations: {HW: high water}\n---\n\nHW\n\nHW'],
    ['HTML that a paragraph leaves open', 'A <a href="/a">\n<B />\nC </a>'],
    ['open HTML', 'A\n\n<table>\n\nB\n\nC\n\n</table>']
  ])('still takes part in %s', ([, start]) => {
    const text = `${start}\n\nOne.\n\nTwo.\n\nThree.\n`
    const options = {components: {Card: () => h('h2', 'A')}}
    expect(shown(text, options)).toBe(renderSync(text, options).html)
  })
})

// Each is large enough for a pattern that backtracks to stall the run.
test.for([
  ['brackets and spaces', `${'[ '.repeat(60)}a`, ''],
  ['dollars', `${'$'.repeat(1e6)} a\n\nb`, `<p>${'$'.repeat(1e6)} a</p>\n<p>b</p>`],
  ['bars', `a${'|'.repeat(1e6)}a`, `<p>a${'|'.repeat(1e6)}a</p>`],
  ['spaces in a link', `So [a](${' '.repeat(1e6)}b`, '<p>So</p>'],
  [
    'spaces in a title',
    `So [a](b "${' '.repeat(1e6)}" c`,
    `<p>So [a](b "${' '.repeat(1e6)}" c</p>`
  ],
  ['spaces in a definition', `[a]:${' '.repeat(1e6)}b c`, `<p>[a]:${' '.repeat(1e6)}b c</p>`]
])('a piece may have a long run of %s', ([, text, html]) => {
  expect(createStream().push(text).html === html).toBe(true)
})

test('misuse gets a clear error', () => {
  const stream = createStream()
  expect(() => stream.push(new Uint8Array(1))).toThrow('decode bytes')
  expect(stream.end()).toEqual(renderSync(''))
  expect(() => stream.push('a')).toThrow('has ended')

  const slow = createStream({rehypePlugins: [() => async () => {}]})
  expect(() => slow.push('a')).toThrow('`createStream` met an asynchronous plugin')
})
