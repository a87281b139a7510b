import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const site = {
  'docs/index.rdx': '# Home',
  'docs/guides/README.md': '# Guides',
  'docs/guides/setup.rdx': `---
name: Brest
---
## Install it

## Install it

## Port of {$name}

## Café

<Card id="card" />

<a name="old"></a> <span id="raw">x</span>

$$ {#eq:tide}
h
$$
`,
  'docs/guides/my page.RDX': '# Spaces',
  'docs/guides/v1.2.md': '# Dots',
  'docs/guides/cafe\u0301.md': '# Decomposed',
  'docs/guides/100%.png': '',
  'docs/guides/chart.png': '',
  'docs/guides/paper.pdf': '',
  'docs/empty/logo.png': '',
  'public/logo.svg': ''
}

function check(
  files,
  args = ['docs', '--links', '--images'],
  folder = folderWith({...site, ...files})
) {
  const {stdout, status} = rdx(folder, ['check', ...args, '--format', 'json'])
  const {messages} = JSON.parse(stdout)
  const faults = messages.map(({line, column, ruleId, reason}) =>
    [`${line}:${column}`, ruleId, /did you mean `(.*)`/.exec(reason)?.[1]].filter(Boolean).join(' ')
  )
  return {status, faults, messages}
}

const page = (lines) => ({'docs/guides/a.rdx': lines.join('\n\n')})

test('links that lead somewhere pass', () => {
  const urls = `
    setup setup.rdx ./setup setup/ setup.html ../guides/setup /guides/setup /docs/guides/setup.rdx
    . ./ .. ../ / /guides /guides/ /../guides my%20page my%20page.RDX v1.2 café paper.pdf#page=2
    setup?tab=1 setup?tab=1#install-it ?x # #top #here a#here #:~:text=x /logo.svg
    setup#install-it-1 setup#port-of-brest setup#caf%C3%A9 setup#café setup#card setup#old setup#raw
    setup#eq:tide setup#card:~:text=x /#home /guides/#guides
    https://example.invalid/x //example.invalid/x mailto:a@example.invalid
  `
  const links = urls
    .trim()
    .split(/\s+/)
    .map((url) => `[a](${url})`)
  const rest = [
    '# Here',
    '![a](chart.png?v=2) ![a](100%.png) ![a](100%25.png) ![a](/logo.svg#icon)',
    '<img src="chart.png" srcset="chart.png 1x,/logo.svg 2x"> ![a](data:image/png;base64,AAAA)',
    '<Card href="my page" src="chart.png" /> `[a](gone)` <!-- [a](gone) --> a[^1]',
    '[^1]: Note'
  ]
  expect(check(page([...links, ...rest]))).toMatchObject({status: 0, faults: []})
})

test('each broken one is reported at its place, with what was likely meant', () => {
  const cases = [
    ['[a](gone)', '1 broken-link'],
    ['x [a](./setpu?x#card)', '3 broken-link ./setup?x#card'],
    ['[a](Setup)', '1 broken-link setup'],
    ['[a](/Guides/setup/)', '1 broken-link /guides/setup/'],
    ['[a](../giudes/setup.rdx)', '1 broken-link ../guides/setup.rdx'],
    ['[a](setup.mdx)', '1 broken-link setup.rdx'],
    ['[a](my-page)', '1 broken-link my%20page'],
    ['[a](guides/setup)', '1 broken-link /guides/setup'],
    ['[a](/setup)', '1 broken-link setup'],
    ['[a](../empty)', '1 broken-link'],
    ['[a](..%2Findex)', '1 broken-link'],
    ['[a][ref]', '1 broken-link setup'],
    ['x <a href="setpu">a</a>', '3 broken-link setup'],
    ['<Card title="a" href="setpu" />', '17 broken-link setup'],
    ['<Card href={$to} />', '7 broken-link setup'],
    ['[a](./{$to})', '1 broken-link ./setup'],
    ['[a]({$unknown}/x)', '1 undefined-variable'],
    ['[a](setup#instal-it)', '1 broken-anchor setup#install-it'],
    ['[a](setup#Card)', '1 broken-anchor setup#card'],
    ['[a](#card)', '1 broken-anchor'],
    ['![a](chart.PNG)', '1 broken-image chart.png'],
    ['![a](chart)', '1 broken-image chart.png'],
    ['![a](other.png)', '1 broken-image'],
    ['![a](../empty)', '1 broken-image'],
    ['<Video src="tide.mp4" />', '8 broken-image'],
    ['<img src="chart.png" srcset="chart.png, chrat.png 2x">', '1 broken-image chart.png']
  ]
  const {status, faults} = check({
    ...page([...cases.map(([text]) => text), '[ref]: setpu']),
    'rdx.config.json': '{"variables": {"to": "setpu"}}'
  })
  expect(faults).toEqual(cases.map(([, fault], index) => `${index * 2 + 1}:${fault}`))
  expect(status).toBe(1)
})

test.each([
  [[], []],
  [['--links'], ['1:1 broken-link']],
  [['--images'], ['3:1 broken-image']]
])('%j checks its own kind', (flags, faults) => {
  expect(check(page(['[a](x)', '![a](x)']), ['docs', ...flags]).faults).toEqual(faults)
})

test("addresses are the author's, and ids are those after the site's components and plugins", () => {
  const {faults} = check({
    ...page(['# Title', '<Card href="setpu" />', '[a](setup.rdx) [a](#added) [a](#title)']),
    'rdx.config.js': `
      const a = (properties) => ({type: 'element', tagName: 'a', properties, children: []})
      export default {
        headingIds: false,
        components: {Card: ({href}) => a({href: '/route/' + href}), a: () => a({href: '/route'})},
        rehypePlugins: [() => (tree) => { tree.children.push(a({id: 'added', href: '/made'})) }]
      }`
  })
  expect(faults).toEqual(['3:7 broken-link setup', '5:28 broken-anchor'])
})

test('--root, --public and --base say where / is', () => {
  const files = {
    ...page([
      '[a](/v2/guides/setup) [a](/v2) ![a](/v2/logo.png) [a](/pricing) [a](/)',
      '[a](/guides/setup)',
      '[a](/v2/docs/guides/setup)'
    ])
  }
  const flags = ['--root', 'docs', '--public', 'docs/empty', '--base', '/v2/']
  expect(check(files, ['docs/guides/a.rdx', '--links', '--images', ...flags]).faults).toEqual([
    '3:1 broken-link /v2/guides/setup',
    '5:1 broken-link'
  ])
})

test('a page outside the run is read for its ids alone, in any encoding', () => {
  const {faults, status} = check(
    {
      ...page(['[a](wide#tide)', '[a](latin#tide)']),
      'docs/guides/wide.rdx': Buffer.from('\uFEFF# Tide\r\n\r\n</Stray> [a](gone)', 'utf16le'),
      'docs/guides/latin.rdx': Buffer.from('# Tide \xe9', 'latin1')
    },
    ['docs/guides/a.rdx', '--links']
  )
  expect({faults, status}).toEqual({faults: ['3:1 unchecked-anchor'], status: 0})
})

test.skipIf(process.platform === 'win32')('symbolic links are followed, unless they dangle', () => {
  const folder = folderWith({...site, ...page(['[a](/alias/setup#card)', '[a](/dangling)'])})
  symlinkSync('guides', join(folder, 'docs/alias'))
  symlinkSync('gone', join(folder, 'docs/dangling.rdx'))
  expect(check({}, ['docs', '--links'], folder).faults).toEqual(['3:1 broken-link'])
})
