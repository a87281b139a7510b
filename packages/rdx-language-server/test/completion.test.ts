import {createRequire} from 'node:module'
import {expect, test} from 'vitest'
import {editor, project, wide} from './editor.js'

async function completer(files = {}, options = {}) {
  const client = await editor({...project, ...files}, options)
  return {
    items: async (text) => (await client.ask('completion', text)).result,
    labels: async (text) => {
      const {result} = await client.ask('completion', text)
      return result.toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(({label}) => label)
    },
    /** The text after an offer was taken. A snippet's tab stops are left in. */
    async pick(text, label) {
      const {result, apply} = await client.ask('completion', text)
      expect(
        result.map((each) => each.label),
        text
      ).toContain(label)
      return apply([result.find((each) => each.label === label).textEdit])
    }
  }
}

/** A snippet's `${…}`, which a linter would take for a slip in a string. */
const stop = (text) => `$\{${text}}`

test('a new tag comes with its required props and its end', async () => {
  const {labels, pick, items} = await completer()
  const type = `type="${stop('1|info,warning|')}"`

  expect(await labels(`${wide}<‸`)).toEqual(expect.arrayContaining(['Chart', 'Notice', 'Tabs']))
  expect(await pick(`${wide}<No‸ and on`, 'Notice')).toBe(
    `${wide}<Notice ${type}>$0</Notice> and on`
  )
  expect(await pick(`${wide}\n\n<No‸\n`, 'Notice')).toBe(
    `${wide}\n\n<Notice ${type}>\n\t$0\n</Notice>\n`
  )
  expect(await pick(`${wide}<Ch‸`, 'Chart')).toBe(
    `${wide}<Chart data={{[${stop(1)}]}} height={${stop('2:0')}} />`
  )
  const notice = (await items('<‸')).find(({label}) => label === 'Notice')
  expect(notice.documentation.value).toContain('A box that stands out')
})

test('a tag that has more than a name gets only the name', async () => {
  const {pick} = await completer()
  expect(await pick(`${wide}<No‸te title="a" />`, 'Notice')).toBe(`${wide}<Notice title="a" />`)
  expect(await pick(`${wide}<No‸ title="a"`, 'Notice')).toBe(`${wide}<Notice title="a"`)
  expect(await pick(`${wide}<‸>`, 'Notice')).toBe(`${wide}<Notice>`)
})

test('a parent decides which components fit, and which tag is to be closed', async () => {
  const {labels, pick} = await completer()
  expect(await labels(`${wide}\n\n<Tabs>\n  <‸\n</Tabs>`)).toEqual(['Tab'])
  expect(await labels(`${wide}\n\n<Tabs>\n  <T‸`)).toEqual(['Tab'])
  expect(await labels('<Tabs>\n  <Tab label="a">\n    <‸\n  </Tab>\n</Tabs>')).toContain('Chart')

  expect(await pick(`${wide}<Note>潮</‸`, 'Note')).toBe(`${wide}<Note>潮</Note>`)
  expect(await labels('<Tabs>\n  <Tab label="潮">\n    a\n  </‸\n</Tabs>')).toEqual(['Tab'])
  expect(await labels('<Tabs>\n  <Tab label="潮">a</Tab>\n</T‸')).toEqual(['Tabs'])
  expect(await pick('<Note>\n  a\n</No‸te>', 'Note')).toBe('<Note>\n  a\n</Note>')
  expect(await labels('a <Note> b\n\nc </‸')).toEqual([])
})

test('props: the required ones first, and none twice, in a whole or a half-typed tag', async () => {
  const {labels} = await completer()
  const own = async (text) =>
    (await labels(text)).filter((name) => !/^(id|class|target)$/.test(name))

  expect(await own(`${wide}<Notice ‸`)).toEqual(['type', 'title', 'level', 'open'])
  const texts = [
    `${wide}<Notice title="潮 <Chart 😀" ‸`,
    `${wide}\n\n<Notice title="😀" t‸\n\nThe type and level are open.`,
    `${wide}<Notice ‸ title="😀">a</Notice>`,
    `${wide}<Notice t‸ and the level is open title="a"`,
    `\uFEFF<Notice\r\n\ttitle="😀"\r\n\t‸\r\n/>`,
    `> <Notice\n>   title="😀"\n>   ‸\n> />`,
    `- <Notice\n    title="😀" le‸`,
    `| a |\n|-|\n| ${wide}<Notice title="a" ‸ |`,
    `<div>\n${wide}<Notice title="a" ‸\n</div>`
  ]
  for (const text of texts) expect(await own(text), text).toEqual(['type', 'level', 'open'])
})

test('a prop comes with the form of its value, unless it has one', async () => {
  const {pick} = await completer()
  expect(await pick(`${wide}<Notice ti‸`, 'title')).toBe(`${wide}<Notice title="${stop(1)}"`)
  expect(await pick(`${wide}<Notice ‸/>`, 'open')).toBe(`${wide}<Notice open/>`)
  expect(await pick(`${wide}<Notice ti‸tel="a" />`, 'title')).toBe(`${wide}<Notice title="a" />`)
  expect(await pick(`${wide}<Notice ‸title="a" />`, 'open')).toBe(
    `${wide}<Notice open title="a" />`
  )
})

test('an editor without snippets gets plain text', async () => {
  const {pick, items} = await completer({}, {capabilities: {}})
  expect(await pick(`${wide}<No‸`, 'Notice')).toBe(`${wide}<Notice`)
  expect(await pick(`${wide}<Notice ‸`, 'level')).toBe(`${wide}<Notice level={0}`)
  expect((await items('<Notice ‸'))[0]).toMatchObject({
    insertTextFormat: 1,
    documentation: {kind: 'plaintext'}
  })
})

test('the values of an enum, with whatever quote is missing', async () => {
  const {labels, pick} = await completer()
  expect(await labels(`${wide}<Notice type="‸`)).toEqual(['info', 'warning'])

  for (const value of ['‸', '"‸', '"‸"', "'w‸'", '"w‸arn"', 'w‸', '‸"info"']) {
    for (const rest of ['', ' />', ' title="潮">a</Notice>', '\n\nSay "no".']) {
      const text = `${wide}<Notice type=${value}${rest}`
      expect(await pick(text, 'warning'), text).toBe(`${wide}<Notice type="warning"${rest}`)
    }
  }
  expect(await pick(`${wide}<Notice open={‸} />`, 'false')).toBe(`${wide}<Notice open={false} />`)
  expect(await labels(`${wide}<Notice title="a ‸`)).toEqual([])
})

test('a validator gives its values and its description', async () => {
  const require = createRequire(import.meta.url)
  const zod = require.resolve('zod')
  const {labels, items} = await completer({
    'rdx.config.json': '{"schema": "schema.js"}',
    'schema.js': `import {z} from ${JSON.stringify(zod)}
      export default {components: {Tag: {props: {tone: z.enum(['new', 'old']).describe('Its age')}}}}`
  })
  expect(await labels('<Tag tone="‸')).toEqual(['new', 'old'])
  expect((await items('<Tag ‸'))[0].documentation.value).toBe(
    '```rdx\ntone: "new" | "old"\n```\n\nIts age'
  )
})

test('variables of the config and the frontmatter, name by name', async () => {
  const {labels, pick} = await completer()
  const head = `---\ntitle: 潮\nog:image: a\n---\n${wide}`

  expect(await labels(`${head}{$‸`)).toEqual(['title', 'site', 'frontmatter'])
  expect(await labels(`${head}{$frontmatter.‸}`)).toEqual(['title'])
  expect(await pick(`${head}{$site.‸ and`, 'name')).toBe(`${head}{$site.name} and`)
  expect(await pick(`${head}{$title} {$s‸t.name}`, 'site')).toBe(`${head}{$title} {$site.name}`)
  expect(await pick(`${head}<Notice title={$t‸`, 'title')).toBe(`${head}<Notice title={$title}`)
  expect(await labels(`${head}[a](/{$site.‸})`)).toEqual(['name', 'port'])
  expect(await labels('```sh variables\n{$site.‸\n```')).toEqual(['name', 'port'])
})

test('labels of headings, components and equations, in includes too', async () => {
  const {labels, pick} = await completer({
    'part.rdx': '## Part {#sec:part}\n',
    'other.rdx': '# 潮 汐\n'
  })
  const head = `# Tides\n\n## 潮\n\n<Figure id="fig:a" caption="A" />\n\n$$ {#eq:a}\nx\n$$\n\n<Include src="part.rdx" />\n\n${wide}`

  expect(await labels(`${head}{@‸`)).toEqual(['tides', 'fig:a', 'eq:a', 'sec:part'])
  expect(await pick(`${head}{@fig:‸`, 'fig:a')).toBe(`${head}{@fig:a}`)
  expect(await pick(`${head}{@‸x}`, 'eq:a')).toBe(`${head}{@eq:a}`)
  expect(await labels(`${head}[a](#‸`)).toEqual(['tides', '潮', 'fig:a', 'eq:a', 'sec:part'])
  expect(await pick(`${wide}[a](other#‸)`, '潮-汐')).toBe(`${wide}[a](other#潮-汐)`)
})

test("citation keys of the config's bibliography, and of the page's", async () => {
  const {labels, pick} = await completer({'own.bib': '@book{lee2020, title={Waves}, year={2020}}'})
  const head = `---\nbibliography: own.bib\n---\n${wide}`

  expect(await labels(`${head}[@‸`)).toEqual(['doodson1921', 'lee2020'])
  expect(await pick(`${head}[@l‸`, 'lee2020')).toBe(`${head}[@lee2020]`)
  expect(await pick(`${head}[@a, p. 4;\nsee @‸]`, 'lee2020')).toBe(
    `${head}[@a, p. 4;\nsee @lee2020]`
  )
})

test('nothing is offered where there is no syntax', async () => {
  const {labels} = await completer()
  const texts = [
    `${wide}plain‸`,
    `${wide}\`<‸\``,
    `${wide}\\<‸`,
    `${wide}\\{$‸`,
    `${wide}<di‸`,
    `${wide}mail @‸`,
    `${wide}$a <‸b$`,
    `${wide}<Notice title="{$‸" />`,
    `${wide}<Notice title="a <‸" />`,
    `${wide}<Notice type="info">a ‸</Notice>`,
    '```\n<Notice ‸\n```',
    '```\n{$‸\n```',
    '---\na: <‸\n---',
    '<!-- <‸ -->',
    '<Diagram type="d2">\n  a <‸\n</Diagram>'
  ]
  for (const text of texts) expect(await labels(text), text).toEqual([])
})
