import {createProcessor} from 'rdx-core'
import {plainText, walk} from 'rdx-transform/internal'
import {expect, test} from 'vitest'
import {editor, project, wide} from './editor.js'

async function hoverer(files = {}, options = {}) {
  const client = await editor({...project, ...files}, options)
  return async (text) => {
    const {result, document} = await client.ask('hover', text)
    return result && {on: document.getText(result.range), ...result.contents}
  }
}

test("a component and a prop have the schema's descriptions", async () => {
  const hover = await hoverer()
  const notice = await hover(`${wide}<Not‸ice type="info" />`)
  expect(notice).toMatchObject({on: 'Notice', kind: 'markdown'})
  expect(notice.value).toContain(
    '```rdx\n<Notice>\n```\n\nA box that stands out\n\n- `type: "info" | "warning"` How grave\n- `title?: string`\n- `level?: number = 1`\n'
  )
  expect(await hover(`${wide}<Notice type="info">潮</No‸tice>`)).toEqual(notice)
  expect(await hover(`${wide}<‸Notice type=`)).toEqual(notice)

  expect(await hover(`${wide}<Notice title="😀" ty‸pe="info" />`)).toEqual({
    on: 'type="info"',
    kind: 'markdown',
    value: '```rdx\ntype: "info" | "warning"\n```\n\nHow grave'
  })
  for (const text of ['<Notice type="info">‸a</Notice>', '<Unkn‸own />', '`<No‸tice />`']) {
    expect(await hover(wide + text), text).toBeNull()
  }
})

test('a variable shows its value, a label what it names, and a key its work', async () => {
  const hover = await hoverer({}, {capabilities: {}})
  expect(await hover(`${wide}{$site.na‸me}`)).toEqual({
    on: 'site.name',
    kind: 'plaintext',
    value: '{$site.name}\n\n潮 Tides'
  })
  expect((await hover(`${wide}‸{@a}\n\n<Figure id="a" caption="潮" />`)).value).toBe(
    '{@a}\n\nFigure 1: 潮'
  )
  expect((await hover(`${wide}[see @dood‸son1921]`)).value).toBe(
    '[@doodson1921]\n\nDoodson. 1921. Harmonic development'
  )
})

test('what an author wrote stays text', async () => {
  const text = '# ![a](b.png) [c](command:d) <img src=e> *f* ~~g~~ $h$ &amp; ``` \\'
  const hover = await hoverer({
    'schema.json': JSON.stringify({
      components: {A: {description: text, props: {b: {type: 'any', description: text}}}}
    }),
    'refs.json': JSON.stringify([{id: 'a', title: text}])
  })
  const pages = [
    '<‸A />',
    '<A ‸b />',
    `---\na: ${JSON.stringify(text)}\n---\n{$‸a}`,
    `{@‸a}\n\n<Note id="a" title='${text}\\' />`,
    '[@‸a]'
  ]

  for (const page of pages) {
    const tree = createProcessor().parse((await hover(page)).value)
    const types = new Set()
    walk(tree, ({type}) => void types.add(type))
    const inert = ['root', 'code', 'paragraph', 'text', 'inlineCode', 'list', 'listItem']
    expect(inert, page).toEqual(expect.arrayContaining([...types]))
    expect(
      plainText(tree, () => undefined),
      page
    ).toContain(text)
  }
})
