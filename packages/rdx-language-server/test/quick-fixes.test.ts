import {expect, test} from 'vitest'
import {editor, project, wide} from './editor.js'

async function fixer() {
  const client = await editor({
    ...project,
    'setup.rdx': '# Install\n',
    '潮汐表.rdx': '',
    'chart.png': ''
  })
  /** Each action's title, with the text that it gives. */
  const fixes = async (text) => {
    const {result, apply} = await client.ask('codeAction', text, 'page.rdx', {
      context: {diagnostics: []}
    })
    return result.map(({title, edit}) => [title, apply(edit.changes[client.uri('page.rdx')])])
  }
  return {client, fixes}
}

test('each "did you mean" has a fix that ends the fault', async () => {
  const {client, fixes} = await fixer()
  const glossary = '\n\n<Glossary>\nEbb tide\n: Falling water\n</Glossary>'
  const cases = [
    ['<Not‸cie type="info">潮</Notcie>', '<Notice type="info">潮</Notice>'],
    ['<Not‸cie type="info" title="</A>" />', '<Notice type="info" title="</A>" />'],
    ['<Notice type="info" tit‸el="😀" />', '<Notice type="info" title="😀" />'],
    ["<Notice title='😀' type='wa‸rn' />", '<Notice title=\'😀\' type="warning" />'],
    ['{@ti‸dse}\n\n# Tides', '{@tides}\n\n# Tides'],
    ['[@doodson1921; see @doodson19‸2, p. 4]', '[@doodson1921; see @doodson1921, p. 4]'],
    ['[setpu](set‸pu "setpu")', '[setpu](setup "setpu")'],
    ['[a](setup#ins‸tal)', '[a](setup#install)'],
    ['[a](潮汐‸图)', '[a](潮汐表)'],
    ['[a‸][b]\n\n[b]: setpu', '[a][b]\n\n[b]: setup'],
    ['![a](ch‸rat.png)', '![a](chart.png)'],
    ['<a href="set‸pu">a</a>', '<a href="setup">a</a>'],
    [
      '\n\n<Partial src="setup.rdx" fragment="ins‸tal" />',
      '\n\n<Partial src="setup.rdx" fragment="install" />'
    ],
    [`<Term id="eb‸-tide" />${glossary}`, `<Term id="ebb-tide" />${glossary}`],
    [
      '[@doodson1921]\n\n<Bibliography style="ie‸e" />',
      '[@doodson1921]\n\n<Bibliography style="ieee" />'
    ]
  ].map((pair) => pair.map((text) => wide + text))
  cases.push(['---\ncsl: ie‸e\n---\n[@doodson1921]', '---\ncsl: ieee\n---\n[@doodson1921]'])

  for (const [before, after] of cases) {
    expect((await fixes(before))[0]?.[1], before).toBe(after)
    await client.open('page.rdx', after)
    expect(await client.marks(), after).toEqual([])
  }
})

test('a fix names its diagnostic, and the likely one is preferred', async () => {
  const {client} = await fixer()
  const {result} = await client.ask(
    'codeAction',
    `${wide}<Notice type="wa‸rn" /> {@a}`,
    'page.rdx',
    {context: {diagnostics: []}}
  )
  const diagnostics = (await client.diagnostics()).filter(({code}) => code === 'enum-value')
  expect(result).toMatchObject([
    {title: 'Change to `warning`', kind: 'quickfix', isPreferred: true, diagnostics},
    {title: 'Change to `info`', isPreferred: false}
  ])
})

test('a missing prop is added in the form of its type, and in the layout of its tag', async () => {
  const {fixes} = await fixer()
  expect(await fixes(`${wide}<No‸tice title="😀">a</Notice>`)).toEqual([
    ['Add `type="info"`', `${wide}<Notice title="😀" type="info">a</Notice>`],
    ['Add `type="warning"`', `${wide}<Notice title="😀" type="warning">a</Notice>`]
  ])
  expect(await fixes(`${wide}<Ch‸art/>`)).toEqual([
    ['Add `data={{[]}}`', `${wide}<Chart data={{[]}}/>`],
    ['Add `height={0}`', `${wide}<Chart height={0}/>`]
  ])
  expect((await fixes('> <Ch‸art\r\n> \tdata={{[1]}}\r\n> />'))[0][1]).toBe(
    '> <Chart\r\n> \tdata={{[1]}}\r\n> \theight={0}\r\n> />'
  )
  expect(await fixes(`‸${wide}<Chart />`)).toEqual([])
})
