import {existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, onTestFinished, test, vi} from 'vitest'
import {findCommand} from '../../editors/vscode/src/find-command.js'
import {createTokenizer} from '../../packages/rdx-components/test/grammar-support.js'
import {editor, eventually} from '../../packages/rdx-language-server/test/editor.js'
import {root} from '../../scripts/workspace.js'
import {folderWith, writeFiles} from '../support/folder.js'
import {codeServer, openWindow, packExtension} from '../support/vscode.js'

const scratch = mkdtempSync(join(tmpdir(), 'rdx-'))
const vsix = join(scratch, 'rdx.vsix')
const unpacked = (name) => join(scratch, 'extension', name)
const read = (name) => readFileSync(unpacked(name), 'utf8')
let files: Record<string, Uint8Array>

beforeAll(async () => {
  files = await packExtension(vsix)
  writeFiles(scratch, files)
})
afterAll(() => rmSync(scratch, {recursive: true}))

/** Runs code, in TypeScript, from two files. */
const project = {
  'rdx.config.ts': `import {writeFileSync} from 'node:fs'
import {tones} from './tones.js'
writeFileSync(import.meta.dirname + '/marker', '')
export default {schema: {components: {Notice: {props: {type: {type: 'enum', values: tones}}}}}}`,
  'tones.ts': `export const tones: string[] = ['info', 'warning']`
}
const page = '<Notice type="warnig">Tides</Notice>\n\n<Note>\n'

describe('the package', () => {
  test('has each file that its manifest names, and needs nothing else', () => {
    const {main, contributes, ...manifest} = JSON.parse(read('package.json'))
    const named = [main, ...JSON.stringify(contributes).match(/(?<=")\.\/[^"]+/g)]

    expect(named.filter((name) => !existsSync(unpacked(name)))).toEqual([])
    expect(manifest).not.toHaveProperty('dependencies')
    expect(manifest.capabilities.untrustedWorkspaces.supported).toBe('limited')
  })

  test('is the same on each platform, and has no citation styles', () => {
    const binaries = Object.keys(files).filter((name) => files[name].subarray(0, 100).includes(0))
    expect(binaries).toEqual(['extension/esbuild/esbuild.wasm'])
    expect(Object.values(files).reduce((sum, {length}) => sum + length, 0)).toBeLessThan(25e6)
  })

  test('has the licences of what is in it', () => {
    const notices = read('THIRD-PARTY-LICENSES.txt')
    for (const name of [
      'vscode-languageclient',
      'micromark',
      'esbuild-wasm',
      '@citation-js/core'
    ]) {
      expect(notices).toMatch(new RegExp(`^${name} \\S+ \\(MIT\\)\n\n.`, 'm'))
    }
    expect(notices).not.toMatch(/^citeproc|\(undefined\)/m)
    expect(read('LICENSE.txt')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'))
  })

  test('highlights the `rdx` fences of Markdown, and no others', async () => {
    const {grammars} = JSON.parse(read('package.json')).contributes
    const langs = grammars.map(({path, language = 'injection', injectTo}) => ({
      ...JSON.parse(read(path)),
      name: language,
      injectTo
    }))
    const tokenize = await createTokenizer({lang: 'markdown', langs: [...langs, 'markdown']})
    const source = [
      '```rdx title="a"\n<A />\n```',
      '{$b} <C />',
      '- ~~~ RDX\n  <D>{$e}\n  ~~~',
      '````text\n```rdx\n<F />\n```\n````',
      '```rdxx\n<G />\n```'
    ].join('\n\n')

    const found = tokenize(source).filter(({scopes}) => /component|variable/.test(scopes.at(-1)))
    expect(found.map(({text}) => text)).toEqual(['A', 'D', '$e'])
  })
})

describe('its server', () => {
  /** On a machine with no Node but the editor's. */
  function start(workspace, trusted) {
    vi.stubEnv('PATH', '')
    onTestFinished(() => void vi.unstubAllEnvs())
    return editor(workspace, {args: [unpacked('server.js'), '--stdio'], options: {trusted}})
  }

  test('runs the config of a trusted workspace', async () => {
    const {folder, open, marks} = await start(project, true)
    await open('page.rdx', page)

    expect((await marks()).map(([code]) => code).sort()).toEqual(['enum-value', 'unclosed-tag'])
    expect(existsSync(join(folder, 'marker'))).toBe(true)
  })

  test('does not run that of an untrusted one, says so, and checks the page', async () => {
    const {folder, open, marks, heard} = await start(project, false)
    await open('page.rdx', page)

    expect((await marks()).map(([code]) => code)).toEqual(['unclosed-tag'])
    expect(heard.shown).toMatchObject([{message: expect.stringContaining('rdx.config.ts')}])
    expect(existsSync(join(folder, 'marker'))).toBe(false)
  })

  test('checks citations, math and diagrams as `rdx lsp` does', async () => {
    const workspace = {'refs.bib': '@book{doodson, author = {Doodson}, title = {T}, year = 1921}'}
    const text = `---
bibliography: refs.bib
csl: ieeee
---
[@doodson; @dodson] [a](#ref-doodson) [b](#ref-none) $\\nothing$

<Diagram type="graphviz">
  digraph { a -> }
</Diagram>

\`\`\`js
1
\`\`\`
`
    const check = async ({open, diagnostics}) => {
      await open('page.rdx', text)
      return (await diagnostics()).map(({code, range, message}) => ({code, range, message}))
    }

    const expected = await check(await editor(workspace))
    expect(expected).toHaveLength(5)
    expect(await check(await start(workspace, false))).toEqual(expected)
  })
})

test('the command of the first folder that has one is preferred', () => {
  const bare = folderWith({'node_modules/rdx-cli/package.json': '{'})
  const installed = folderWith({
    'node_modules/unified-rdx/package.json': '{"bin": {"rdx": "a.js"}}'
  })

  expect(findCommand([bare])).toBeUndefined()
  expect(findCommand([bare, installed])).toBe(join(installed, 'node_modules/unified-rdx/a.js'))
})

test.skipIf(!codeServer)('VS Code runs the workspace’s code once it is trusted', async () => {
  const folder = folderWith({
    ...project,
    'page.rdx': page,
    'node_modules/rdx-cli/package.json': '{"type": "module", "bin": {"rdx": "bin.js"}}',
    'node_modules/rdx-cli/bin.js': `import {writeFileSync} from 'node:fs'
writeFileSync(import.meta.dirname + '/../../started', '')
await import(${JSON.stringify(join(root, 'packages/rdx-cli/bin/rdx.js'))})`
  })
  const ran = () => ['marker', 'started'].filter((name) => existsSync(join(folder, name)))
  const {page: window, open, trust} = await openWindow(vsix, folder)
  const errors = () => window.locator('[id="status.problems"]').innerText().then(Number.parseFloat)

  await open('page.rdx')
  await eventually(errors).toBe(1)
  expect(ran()).toEqual([])

  await trust()
  await eventually(ran).toEqual(['marker', 'started'])
  await eventually(errors).toBe(2)
})
