import {existsSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {editor, eventually, project, schema, wide} from './editor.js'

const withValues = (values) =>
  JSON.stringify({...schema, components: {Notice: {props: {type: {type: 'enum', values}}}}})

// No client here watches files, or says that one was saved.
test('a change to the schema reaches diagnostics and completion', async () => {
  const client = await editor(project)
  await client.open('page.rdx', `${wide}<Notice type="tip" />`)
  expect(await client.marks()).toEqual([['enum-value', 'type="tip"']])

  client.write({'schema.json': withValues(['tip'])})
  await eventually(client.marks).toEqual([])
  const {result} = await client.ask('completion', '<Notice type="‸')
  expect(result.map(({label}) => label)).toEqual(['tip'])
})

test('a config is followed as it comes, as what it imports changes, and as it goes', async () => {
  const client = await editor()
  const undefinedOnes = async () => (await client.marks('docs/page.rdx')).map(([, text]) => text)
  await client.open('docs/page.rdx', '{$a} {$b}')
  expect(await undefinedOnes()).toEqual(['{$a}', '{$b}'])

  client.write({
    'lib/names.ts': 'export default {a: 1 as number}',
    'rdx.config.ts': "import variables from './lib/names.ts'\nexport default {variables}"
  })
  await eventually(undefinedOnes).toEqual(['{$b}'])
  client.write({'lib/names.ts': 'export default {b: 1}'})
  await eventually(undefinedOnes).toEqual(['{$a}'])
  client.write({'docs/rdx.config.json': '{"variables": {"a": 1, "b": 2}}'})
  await eventually(undefinedOnes).toEqual([])
  for (const name of ['docs/rdx.config.json', 'rdx.config.ts']) rmSync(join(client.folder, name))
  await eventually(undefinedOnes).toEqual(['{$a}', '{$b}'])
})

test('a broken schema is one message and a mark in its file, and the last good one stands in', async () => {
  const client = await editor(project)
  await client.open('page.rdx', '<Notice type="tip" />')
  await client.diagnostics()

  client.write({'schema.json': `{"${wide}": ,}`})
  expect(await client.diagnostics('schema.json')).toMatchObject([
    {code: 'invalid-schema', severity: 1, range: {start: {line: 0, character: 13}}}
  ])
  await client.open('page.rdx', '<Notice type="hint" />')
  expect(await client.marks()).toEqual([['enum-value', 'type="hint"']])
  expect(client.heard.shown).toEqual([
    {type: 1, message: expect.stringContaining('/schema.json:1:14: Unexpected `,`')}
  ])

  await client.close('page.rdx')
  client.write({'schema.json': withValues(['tip'])})
  await eventually(() => client.diagnostics('schema.json')).toEqual([])
})

test('each way in which a config can be broken is told, and the page is still served', async () => {
  const broken = {
    throws: [{'rdx.config.js': "throw new Error('No tide')"}, 'No tide'],
    syntax: [{'rdx.config.js': 'export default {'}, 'end of file'],
    key: [{'rdx.config.json': '{"shema": 1}'}, 'shema'],
    missing: [{'rdx.config.json': '{"schema": "gone.json"}'}, 'does not exist'],
    twice: [{'rdx.config.json': '{}', 'rdx.config.js': 'export default {}'}, 'second config'],
    imports: [{'rdx.config.js': "export {default} from './late.js'"}, 'late.js']
  }
  const client = await editor()

  for (const [folder, [files, words]] of Object.entries(broken)) {
    for (const [name, text] of Object.entries(files)) client.write({[`${folder}/${name}`]: text})
    await client.open(`${folder}/page.rdx`, '{$a}')
    expect(await client.marks(`${folder}/page.rdx`)).toEqual([['undefined-variable', '{$a}']])
    expect(client.heard.shown.at(-1).message).toContain(words)
  }
  expect(client.heard.shown).toHaveLength(6)

  client.write({'imports/late.js': 'export default {variables: {a: 1}}'})
  await eventually(() => client.marks('imports/page.rdx')).toEqual([])
})

test('a config that never finishes can be mended', async () => {
  const client = await editor({
    'rdx.config.js': "console.error('waiting')\nawait new Promise(() => {})"
  })
  await client.open('page.rdx', '{$a} {$b}')
  await eventually(() => client.heard.stderr).toContain('waiting')
  client.write({'rdx.config.js': 'export default {variables: {a: 1}}'})
  expect(await client.marks()).toEqual([['undefined-variable', '{$b}']])
})

test('each project of a workspace has its own config', async () => {
  const client = await editor({
    'a/rdx.config.json': '{"variables": {"a": 1}}',
    'b/rdx.config.mjs': 'export default {variables: {b: 1}}'
  })
  for (const name of ['a/docs/page.rdx', 'b/page.rdx']) await client.open(name, '{$a} {$b}')
  expect(await client.marks('a/docs/page.rdx')).toEqual([['undefined-variable', '{$b}']])
  expect(await client.marks('b/page.rdx')).toEqual([['undefined-variable', '{$a}']])
})

test('without a config, a folder of the workspace is the root', async () => {
  const client = await editor({'part.rdx': 'a', 'docs/page.rdx': ''})
  await client.open('docs/page.rdx', '<Include src="../part.rdx" />')
  expect(await client.marks('docs/page.rdx')).toEqual([])

  const event = {added: [{name: 'docs', uri: client.uri('docs/')}], removed: []}
  await client.connection.sendNotification('workspace/didChangeWorkspaceFolders', {event})
  await eventually(() => client.diagnostics('docs/page.rdx')).toMatchObject([
    {code: 'outside-root'}
  ])
})

test('a workspace that is not trusted runs no code, and is told so once', async () => {
  const code = `import {writeFileSync} from 'node:fs'
    writeFileSync(import.meta.dirname + '/../ran', '')
    export default {}`
  const files = {
    ...project,
    'js/rdx.config.js': code,
    'ts/rdx.config.ts': code,
    'schema/rdx.config.json': '{"schema": "schema.mjs"}',
    'schema/schema.mjs': code,
    'base/rdx.config.json': '{"schema": {"extends": ["../schema.json", "base.cts"]}}',
    'base/base.cts': code
  }
  const run = async (trusted) => {
    const client = await editor(files, {options: {trusted}})
    const marks = {}
    for (const folder of ['.', 'js', 'ts', 'schema', 'base']) {
      await client.open(`${folder}/page.rdx`, '<Notice />')
      marks[folder] = (await client.marks(`${folder}/page.rdx`)).map(([code]) => code).join()
    }
    return {marks, ran: existsSync(join(client.folder, 'ran')), shown: client.heard.shown}
  }

  const marks = {'.': 'missing-prop', js: '', ts: '', schema: '', base: 'missing-prop'}
  const shown = [{type: 2, message: expect.stringContaining('Skipped `rdx.config.js`')}]
  expect(await run(false)).toEqual({marks, ran: false, shown})
  expect(await run(true)).toEqual({marks, ran: true, shown: []})
})
