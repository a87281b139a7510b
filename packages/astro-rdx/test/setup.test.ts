import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import rdx from 'astro-rdx'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'

/** Calls the integration as Astro does, for settings that would each need a build of their own. */
function setUp(folder: string, config = {}, options = {}, warnings = []) {
  const root = pathToFileURL(`${folder}/`)
  const defaults = {base: '/', trailingSlash: 'ignore', build: {format: 'directory'}}
  const plugins = []
  rdx(options).hooks['astro:config:setup']({
    command: 'build',
    config: {root, srcDir: new URL('src/', root), ...defaults, ...config},
    logger: {warn: (text) => warnings.push(text)},
    addContentEntryType() {},
    addPageExtension() {},
    createCodegenDir: () => new URL('.astro/', root),
    updateConfig: ({vite}) => plugins.push(...vite.plugins)
  })
  return async (path: string) => (await plugins[0].load(join(folder, path))).code
}

test.each([
  ['pages/index.rdx', {}, '/'],
  ['pages/a/index.rdx', {}, '/a'],
  ['pages/index.rdx', {base: '/docs/'}, '/docs'],
  ['pages/a.rdx', {base: '/docs', trailingSlash: 'always'}, '/docs/a/'],
  ['pages/index.rdx', {build: {format: 'file'}}, '/'],
  ['pages/a/index.rdx', {build: {format: 'file'}}, '/a.html'],
  ['pages/a/index.rdx', {build: {format: 'preserve'}}, '/a'],
  ['pages/a/b.rdx', {build: {format: 'preserve'}}, '/a/b.html'],
  ['pages/_a/b.rdx', {}, undefined],
  ['docs/pages/a.rdx', {}, undefined]
])('the `url` of %s with %j is %s', async (path, config, url) => {
  const code = await setUp(folderWith({[`src/${path}`]: ''}), config)(`src/${path}`)
  const [statement] = code.match(/^export const url = .*$/m)
  const module = await import(`data:text/javascript,${encodeURIComponent(statement)}`)
  expect(module.url).toBe(url)
})

test('reads the config that the options name', async () => {
  const folder = folderWith({'other.json': '{"variables": {"a": "Brest"}}', 'a.rdx': '{$a}'})
  expect(await setUp(folder, {}, {config: 'other.json'})('a.rdx')).toContain('Brest')
})

test('names a component whose file is missing', () => {
  const options = {components: {Notice: './Notice.astro'}}
  expect(() => setUp(folderWith({}), {}, options)).toThrow(/components\.Notice.*there is no /)
})

test.each([
  ['onclick="secret"', 'onclick'],
  ['oneRror="secret"', 'oneRror'],
  ['ONFOCUS="secret"', 'ONFOCUS'],
  ['slot="secret"', 'slot'],
  ['data-astro-transition-persist="secret"', 'data-astro-transition-persist'],
  ['list={{[{"set:html": "secret"}]}}', 'set:html'],
  ['rest={{"client:only": "secret"}}', 'client:only']
])('removes %s, with a warning', async (attribute, name) => {
  const warnings = []
  const folder = folderWith({'a.rdx': `<A ${attribute} online="kept" times={{"12:00": "noon"}} />`})
  const code = await setUp(folder, {}, {}, warnings)('a.rdx')

  expect(code).not.toContain('secret')
  expect(code).toMatch(/kept.*noon/)
  expect(warnings).toEqual([expect.stringContaining(`a.rdx:1:1: warning: Removed \`${name}\``)])
})
