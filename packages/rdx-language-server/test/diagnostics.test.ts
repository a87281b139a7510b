import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {rdx} from '../../rdx-cli/test/rdx.js'
import {editor, eventually, project, wide} from './editor.js'

const faulty = `# ${wide}

${wide}<Notice type="warn" titel="潮">{$nope} {@fig:none} [@nobody]</Notice>

${wide}[a](missing) [b](other#instal) ![c](/none.png) <Notice type="info">
`

test('the findings are those of `rdx check --links --images`, each at its place', async () => {
  const client = await editor({...project, 'page.rdx': faulty, 'other.rdx': '# Install\n'})
  await client.open('page.rdx', faulty)

  const args = ['check', 'page.rdx', '--links', '--images', '--format', 'json']
  const {messages} = JSON.parse(rdx(client.folder, args).stdout)
  const expected = messages.map((each) => ({
    range: {
      start: {line: each.line - 1, character: each.column - 1},
      end: {line: each.endLine - 1, character: each.endColumn - 1}
    },
    severity: each.severity === 'error' ? 1 : 2,
    code: each.ruleId,
    source: 'rdx',
    message: each.reason.replace('--public', 'links.public')
  }))
  expect(new Set(await client.diagnostics())).toEqual(new Set(expected))
  expect(Object.fromEntries(await client.marks())).toEqual({
    'enum-value': 'type="warn"',
    'unknown-prop': 'titel="潮"',
    'undefined-variable': '{$nope}',
    'unknown-cross-ref': '{@fig:none}',
    'unknown-citation': '[@nobody]',
    'broken-link': '[a](missing)',
    'broken-anchor': '[b](other#instal)',
    'broken-image': '![c](/none.png)',
    'unclosed-tag': '<Notice type="info">'
  })
})

test('diagnostics follow the keys, and go when the page is closed', async () => {
  const client = await editor(project)
  const {position} = await client.open('page.rdx', `${wide}<Notice type="warn‸" />`)
  expect(await client.marks()).toEqual([['enum-value', 'type="warn"']])

  await client.type('page.rdx', {start: position, end: position}, 'ing')
  expect(await client.marks()).toEqual([])
  await client.type('page.rdx', {start: position, end: position}, '😀')
  expect(await client.marks()).toEqual([['enum-value', 'type="warn😀ing"']])

  await client.close('page.rdx')
  expect(await client.diagnostics()).toEqual([])
})

test('places are right after a BOM, tabs, and any line ending', async () => {
  const client = await editor()
  const texts = [
    `\uFEFF${wide}{$a}`,
    `\uFEFF# A\r\n\r\n${wide}\r\n${wide}{$a}\r\n`,
    `# A\r\r${wide}\r${wide}{$a}\r`,
    `-\t${wide}\n\n\t-\t${wide}\t{$a}`,
    `>\t${wide}\t{$a}`,
    `| a | b |\n|-|-|\n|\t${wide}\\| | ${wide}{$a} |`
  ]
  for (const text of texts) {
    await client.open('page.rdx', text)
    expect(await client.marks(), text).toEqual([['undefined-variable', '{$a}']])
  }
})

test('a fault in an included file is on the tag, and leads to its place', async () => {
  const client = await editor({
    'sound.rdx': 'Sound\n',
    'parts/outer.rdx': '<Include src="inner.rdx" />\n',
    'parts/inner.rdx': `\uFEFF${wide}{$a} [b](gone)\n`
  })
  const tag = '<Include src="parts/outer.rdx" />'
  await client.open('page.rdx', `<Include src="sound.rdx" />\n\n${tag}\n`)

  expect(await client.marks()).toEqual([
    ['undefined-variable', tag],
    ['broken-link', tag]
  ])
  const [{message, relatedInformation}] = await client.diagnostics()
  expect(message).toMatch(/^parts\/inner\.rdx:1:9: Undefined variable/)
  expect(relatedInformation[0].location).toEqual({
    uri: client.uri('parts/inner.rdx'),
    range: {start: {line: 0, character: 8}, end: {line: 0, character: 12}}
  })

  client.write({'parts/inner.rdx': 'Mended\n'})
  await eventually(client.marks).toEqual([])
})

test('a link is checked again when its page comes, changes in the editor, or goes', async () => {
  const client = await editor()
  const codes = async () => (await client.marks()).map(([code]) => code)
  await client.open('page.rdx', `${wide}[a](guide/潮#install)`)
  expect(await codes()).toEqual(['broken-link'])

  client.write({'guide/潮.rdx': '# Set up\n'})
  await eventually(codes).toEqual(['broken-anchor'])
  await client.open('guide/潮.rdx', '# Install\n')
  await eventually(codes).toEqual([])
  await client.close('guide/潮.rdx')
  await eventually(codes).toEqual(['broken-anchor'])
  rmSync(join(client.folder, 'guide/潮.rdx'))
  await eventually(codes).toEqual(['broken-link'])
})

test('`/` is any folder that holds the page, unless `links` says where it is', async () => {
  const files = {'docs/setup.rdx': '', 'public/a.png': '', 'assets/b.png': ''}
  const text = '[a](/setup) [b](/v2/setup) ![c](/a.png) ![d](/v2/b.png)'
  const broken = async (links) => {
    const client = await editor(files, {options: {links}})
    await client.open('docs/guide/page.rdx', text)
    return (await client.marks('docs/guide/page.rdx')).map(([, marked]) => marked)
  }

  expect(await broken(undefined)).toEqual(['[b](/v2/setup)', '![d](/v2/b.png)'])
  expect(await broken({root: 'docs', public: 'assets', base: '/v2'})).toEqual(['[a](/setup)'])
  expect(await broken(false)).toEqual([])
})

test('a text that is no file yet has the config of the workspace', async () => {
  const client = await editor(project)
  await client.open('untitled:1', `${wide}{$site.name} [a](b) <Notice />`)
  expect(await client.marks('untitled:1')).toEqual([['missing-prop', '<Notice />']])
})
