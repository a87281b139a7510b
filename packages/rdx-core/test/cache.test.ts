import {createProcessor, createStream, renderSync} from 'rdx-core'
import {VFile} from 'vfile'
import {afterEach, expect, test, vi} from 'vitest'

afterEach(() => vi.useRealTimers())

/** A processor, and how often its parser has run. */
function counting(options = {}) {
  const parsed = vi.fn()
  function spy() {
    const data = this.data()
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), {transforms: [parsed]}]
  }
  const config = {...options, remarkPlugins: [spy]}
  const processor = createProcessor(config)
  const isHit = (text) => {
    parsed.mockClear()
    processor.parse(text)
    return parsed.mock.calls.length === 0
  }
  return {config, isHit}
}

test('a text is parsed once, unless the cache is off', () => {
  expect(['a', 'a', 'b'].map(counting().isHit)).toEqual([false, true, false])
  expect(['a', 'a'].map(counting({cache: false}).isHit)).toEqual([false, false])
})

test('the least recently used goes first', () => {
  const {isHit} = counting({cache: {size: 2}})
  expect([...'abacab'].map(isHit)).toEqual([false, false, true, false, true, false])
})

test('it keeps 50 documents by default', () => {
  const {isHit} = counting()
  for (let index = 0; index <= 50; index++) isHit(`page ${index}`)
  expect(['page 1', 'page 0'].map(isHit)).toEqual([true, false])
})

test.for([
  [undefined, 300_000],
  [{ttl: 10}, 10]
])('with %j, an entry lasts %i ms, and no timer waits for that', ([cache, ttl]) => {
  vi.useFakeTimers()
  const {isHit} = counting({cache})
  isHit('a')
  expect(vi.getTimerCount()).toBe(0)

  vi.advanceTimersByTime(ttl - 1)
  expect(isHit('a')).toBe(true)
  vi.advanceTimersByTime(1)
  expect(isHit('a')).toBe(false)
})

test('changing what a miss or a hit gave spoils nothing', () => {
  const json = '{"__proto__": {"a": 1}, "position": {"start": {"line": 1}, "end": 2}}'
  const text = `---\nlist: [1]\n---\n<A data={{ ${json} }} a a>*x*</A> </B>`
  const expected = JSON.stringify(createProcessor({cache: false}).parse(text))
  const empty = (value) => {
    for (const [key, field] of Object.entries(value)) {
      if (field && typeof field === 'object') empty(field)
      delete value[key]
    }
  }

  for (let round = 0; round < 3; round++) {
    const tree = createProcessor().parse(text)
    expect(JSON.stringify(tree)).toBe(expected)
    empty(tree)

    const {metadata, messages} = renderSync(text, {errors: 'render'})
    expect(metadata).toEqual({list: [1]})
    expect(messages.map(({place}) => place.start.line)).toEqual([4, 4, 4])
    empty({metadata, places: messages.map(({place}) => place)})
  }
})

test('a hit has the variables of its own call', () => {
  const greet = (name) => renderSync('Hello {$name}', {variables: {name}}).html
  expect(['Ada', 'Kim'].map(greet)).toEqual(['<p>Hello Ada</p>', '<p>Hello Kim</p>'])
})

test('configs that parse differently do not share', () => {
  const text = '---\na: b\n---\n<Raw>*x*</Raw>'
  const shapes = [{}, {verbatim: ['Raw']}, {limits: {size: 5}}, {frontmatter: () => 'no mapping'}]
  for (const config of shapes) {
    const uncached = createProcessor({...config, cache: false})
    expect(createProcessor(config).parse(text)).toEqual(uncached.parse(text))
  }
})

test('a file at another path, or with data, is parsed anew', () => {
  const {isHit} = counting()
  const files = [{path: 'a.rdx'}, {path: 'a.rdx'}, {path: 'b.rdx'}, {path: 'b.rdx', data: {a: 1}}]
  const hits = files.map((fields) => isHit(new VFile({value: 'a', ...fields})))
  expect(hits).toEqual([false, true, false, false])
})

test('the pieces of a stream push nothing out', () => {
  const {config, isHit} = counting({cache: {size: 1}})
  isHit('a')
  createStream(config).push('one\n\ntwo')
  expect(isHit('a')).toBe(true)
})

test.for([{size: 0}, {ttl: '5m'}, {max: 1}, 50])('refuses %j', (cache) => {
  expect(() => createProcessor({cache})).toThrow(/Invalid config at `cache/)
})
