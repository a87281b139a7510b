import fc from 'fast-check'
import {fromHtml} from 'hast-util-from-html'
import {h} from 'hastscript'
import type {Options} from 'rehype-rdx'
import {expect, test} from 'vitest'
import {arrangements, elements, processor, render} from './pipeline.js'

const pick = (list: string) => fc.constantFrom(...list.trim().split(/\s+/))
const joined = (...parts: Array<fc.Arbitrary<string>>) =>
  fc.tuple(...parts).map((list) => list.join(''))

const tagName = pick(`
  a b base body button col desc details div embed foreignObject form iframe img input li link math
  meta mglyph mtext noembed noscript object option p plaintext script sCrIpT select set source span
  style svg table td template textarea title tr use video xmp
`)

const url = joined(
  fc.constantFrom('', '', ' ', '\u0001', '&#1;'),
  fc.constantFrom(
    ...['javascript:', 'JaVaScRiPt:', 'java\tscript:', 'java&#10;script:', '&#106;avascript:'],
    ...['javascript&colon;', 'vbscript:', 'data:text/html,', '{$url}', '{$half}script:', '/safe/']
  ),
  fc.constant('go()')
)

/** Text that does harm if it is ever read as markup. */
const breakout = tagName.map((name) => `</${name}><img src=x onerror=go()>`)

const attribute = joined(
  fc.constantFrom(' ', ' ', '\n', '/'),
  pick(`
    action class data data-rdx datardx formaction href href id onclick onerror ONLOAD poster src src
    srcdoc srcset style title title to xlink:href
  `),
  fc.oneof(url, breakout).chain((value) => pick(`" " '`).map((mark) => `=${mark}${value}${mark}`))
)

const startTag = joined(
  fc.constant('<'),
  tagName,
  fc.array(attribute, {maxLength: 2}).map((list) => list.join('')),
  fc.constantFrom('>', '>', '>', '/>', '')
)

const leaf = fc.oneof(
  {weight: 6, arbitrary: startTag},
  {weight: 2, arbitrary: tagName.map((name) => `</${name}>`)},
  {weight: 3, arbitrary: fc.constantFrom('\n', '\n\n', '\n\n- ', '\n> ', ' a ', '*', '\n# ')},
  pick('<!-- --> <![CDATA[ ]]> <? " {$markup} {$url} <svg> <svg><title> <math> <div>'),
  breakout.chain((text) =>
    fc.constantFrom(text.replaceAll('<', '&lt;'), `\`${text}\``, `[a](b "${text}")`)
  ),
  url.chain((to) =>
    fc.constantFrom(`[a](<${to}>)`, `![a](<${to}>)`, `<${to}>`, `[r]\n\n[r]: <${to}>\n`)
  ),
  joined(
    fc.constant('<Link href='),
    fc.oneof(
      url.map((to) => `"${to}"`),
      pick('{$url}')
    ),
    pick('/>')
  ),
  url.map((to) => `<Menu items={${JSON.stringify({list: [{href: to}]})}} />`),
  breakout.map((text) => `<Box title="${text}" />`)
)

const run = (part: fc.Arbitrary<string>) =>
  fc.array(part, {minLength: 1, maxLength: 12, size: 'max'}).map((list) => list.join(''))

const page = run(
  fc.oneof(
    {weight: 8, arbitrary: leaf},
    run(leaf).chain((body) => fc.constantFrom(`<Box>${body}</Box>`, `\n<Box>\n${body}\n</Box>\n`))
  )
)

const options: Options = {
  errors: 'render',
  variables: {url: '\njava\tscript:go()', half: 'java', markup: '</title><script>go()</script>'},
  components: {
    Link: ({href}) => h('a', {href}),
    Menu: ({items}) => h('iframe', {title: 'menu', src: items.list[0].href})
  }
}

const active = /^(?:base|embed|form|link|meta|object|script|set|style|use)$/

/** What could run in `html`, judged as a browser does: by parsing it, and each URL in it. */
function scriptsIn(html: string): string[] {
  return elements(fromHtml(`<!doctype html><body>${html}`)).flatMap(({tagName, properties}) => [
    ...(active.test(tagName) || (tagName === 'iframe' && properties.title !== 'menu')
      ? [`<${tagName}>`]
      : []),
    ...Object.entries(properties)
      .filter(([name, value]) => {
        if (/^(?:on|srcdoc$|style$)/i.test(name)) return true
        const protocol = URL.parse(String(value), 'https://a.test')?.protocol ?? ''
        return /href|src$|action|poster|^data$/i.test(name) && /^(?:\w+script|data):/.test(protocol)
      })
      .map(([name]) => name)
  ])
}

test.each(arrangements)('no script survives the default rendering: %s', (arrangement) => {
  fc.assert(
    fc.property(page, (source) => {
      expect(scriptsIn(render(source, options, {arrangement}).html)).toEqual([])
    }),
    {seed: 2 + arrangements.indexOf(arrangement), numRuns: 400}
  )
})

test('most of those pages do hold a script when nothing is cleaned', () => {
  const armed = fc
    .sample(page, {seed: 2, numRuns: 200})
    .filter((source) => scriptsIn(render(source, {...options, html: 'allow'}).html).length > 0)
  expect(armed.length).toBeGreaterThan(100)
})

test.each(['sanitize', 'allow', 'escape', 'strip'] as const)(
  'HTML neither adds a component nor loses one: %s',
  (html) => {
    const names = (source: string, mode: Options['html']) =>
      elements(render(source, {errors: 'render', html: mode}).tree)
        .flatMap(({properties}) => properties.dataRdx ?? [])
        .sort()

    fc.assert(
      fc.property(page, (source) => {
        const parsed = JSON.stringify(processor().parse(source))
        const written = [...parsed.matchAll(/"type":"rdx\w+Component","name":"(\w+)"/g)]
        expect(names(source, html)).toEqual(written.map(([, name]) => name).sort())
      }),
      {seed: 7, numRuns: 200}
    )
  }
)
