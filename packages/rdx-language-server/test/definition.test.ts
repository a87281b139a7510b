import {expect, test} from 'vitest'
import {editor, project, wide} from './editor.js'

const files = {
  ...project,
  'parts/潮.rdx': `\uFEFFIntro\r\n\r\n## Set up {#sec:setup}\r\n\r\n${wide}<Note id="tip">a</Note>\r\n`,
  'guide/index.rdx': '# Guide\n\n## 潮 汐\n',
  'Brest.md': '',
  'public/a.png': ''
}

async function navigator() {
  const client = await editor(files)
  const go = async (text) => {
    const {result} = await client.ask('definition', text)
    if (!result) return undefined
    const {line, character} = result.range.start
    return [decodeURI(result.uri.slice(client.uri('.').length + 1)), line, character]
  }
  return {client, go}
}

test('a cross-reference leads to its label, in an include too', async () => {
  const {go} = await navigator()
  expect(await go(`${wide}{@ti‸des}\n\n# Tides`)).toEqual(['page.rdx', 2, 0])
  expect(await go(`\uFEFF${wide}<Note id="a">b</Note> ‸{@a}`)).toEqual(['page.rdx', 0, 9])
  expect(await go(`<Include src="parts/潮.rdx" />\n\n${wide}{@‸tip}`)).toEqual([
    'parts/潮.rdx',
    4,
    8
  ])
  expect(await go(`${wide}{@no‸ne}`)).toBeUndefined()
})

test('an include leads to its file, and a partial to its part', async () => {
  const {go} = await navigator()
  expect(await go(`${wide}<Include src="par‸ts/潮.rdx" />`)).toEqual(['parts/潮.rdx', 0, 0])
  expect(await go('<Par‸tial src="/parts/潮.rdx" fragment="sec:setup" />')).toEqual([
    'parts/潮.rdx',
    2,
    0
  ])
  expect(await go('<Include src="go‸ne.rdx" />')).toBeUndefined()
})

test('a link leads to its page and anchor, however it is written', async () => {
  const {client, go} = await navigator()
  const links = [
    '[a‸](guide#潮-汐)',
    '[a](/guide/#%E6%BD%AE-‸%E6%B1%90)',
    '[*a‸*][b]\n\n[b]: guide/index.rdx#潮-汐',
    '\n\n[b]: gui‸de#潮-汐',
    '<a href="gui‸de#潮-汐">a</a>',
    '<Notice type="info" href="gui‸de#潮-汐" />'
  ]
  for (const link of links) expect(await go(wide + link), link).toEqual(['guide/index.rdx', 2, 0])

  expect(await go(`${wide}[‸a]({$site.port})`)).toEqual(['Brest.md', 0, 0])
  expect(await go(`${wide}[![‸a](/a.png)](guide)`)).toEqual(['public/a.png', 0, 0])
  expect(await go(`${wide}[‸a](#b)\n\n# B`)).toEqual(['page.rdx', 2, 0])
  expect(await go(`${wide}[‸a](gone)`)).toBeUndefined()
  expect(await go(`${wide}[‸a](https://example.com/guide)`)).toBeUndefined()

  await client.open('guide/index.rdx', '\n\n\n\n# 潮 汐')
  expect(await go(links[0])).toEqual(['guide/index.rdx', 4, 0])
})
