import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {createCompiler} from 'rdx-core/adapter'
import {preparePage} from 'rdx-core/adapter/runtime'
import {describe, expect, test} from 'vitest'
import {folderWith, writeFiles} from '../../../test/support/folder.js'

function project(framework, name, code, config = {}) {
  const cwd = folderWith({
    '.git/HEAD': '',
    'settings/rdx.json': JSON.stringify({root: '..', blueprints: {blog: `./${name}`}, ...config}),
    [`settings/${name}`]: code
  })
  const {compile} = createCompiler({cwd, config: 'settings/rdx.json', framework})
  return {cwd, compile, module: join(cwd, 'settings', name)}
}

describe('the compiler', () => {
  test.for([
    ['react', 'a.tsx', 'export const components: T = {Note: () => <b />}'],
    [
      'astro',
      'a.astro',
      '---\nif (await a) return b\nexport const components = {Note}\n---\n<slot />'
    ],
    [
      'svelte',
      'a.svelte',
      '<script>let a</script><script lang="ts" module>export const components = {Note}; export {row}</script>'
    ]
  ])('for %s names %s, and leaves its components to it', async ([framework, name, code]) => {
    const {compile, module} = project(framework, name, code)

    const post = await compile('blog/a.rdx', '<Note>a</Note>')
    expect(post).toMatchObject({blueprint: module, standard: []})
    expect(post.dependencies).toContain(module)
    const other = await compile('a.rdx', '<Note>a</Note>')
    expect(other).toMatchObject({blueprint: undefined, standard: ['Note']})
    expect(other.dependencies).not.toContain(module)
  })

  test("follows the module's names, which win over the config's", async () => {
    const {cwd, compile} = project('react', 'a.jsx', '', {components: {A: 'b'}})
    const tagName = async () => (await compile('blog/a.rdx', '<A />')).tree.children[0].tagName

    expect(await tagName()).toBe('b')
    writeFiles(cwd, {'settings/a.jsx': 'export const components = {A}'})
    expect(await tagName()).toBe('A')
  })

  test.for([
    ['react', 'a React component or a function'],
    [undefined, 'a function']
  ])('for %s refuses a module of another framework', async ([framework, fit]) => {
    await expect(project(framework, 'a.astro', '').compile('blog/a.rdx', 'a')).rejects.toThrow(
      `\`a.astro\` is an Astro component; make its \`layout\` ${fit}, or use astro-rdx [unsupported-layout]`
    )
  })

  test('reports a module that has gone, and waits for it', async () => {
    const {cwd, compile, module} = project('react', 'a.jsx', '')
    await compile('blog/a.rdx', 'a')

    rmSync(module)
    await expect(compile('blog/a.rdx', 'a')).rejects.toMatchObject({
      message: expect.stringMatching(
        /rdx\.json: error: Cannot find the layout of the blueprint `blog`/
      ),
      dependencies: expect.arrayContaining([module])
    })
    writeFiles(cwd, {'settings/a.jsx': ''})
    expect((await compile('blog/a.rdx', 'a')).blueprint).toBe(module)
  })
})

describe('a page', () => {
  const page = (exports) => ({
    path: 'a.rdx',
    tree: {type: 'root', children: []},
    standard: [],
    site: {path: 'site.js', exports: {components: {A: 'site', B: 'site', C: 'site'}}},
    blueprint: {path: 'blog.jsx', exports}
  })

  test("has the site's components, then its blueprint's, then those that it is given", () => {
    const exports = {default: 'main', components: {A: undefined, B: 'blog', C: 'blog'}}
    expect(preparePage(page(exports), {C: 'given'})).toEqual({
      Layout: 'main',
      components: {A: 'site', B: 'blog', C: 'given'}
    })
  })

  test.for([
    [{}, 'Expected the blueprint blog.jsx to `export default` its layout'],
    [{default: 'main', components() {}}, /Expected blog\.jsx .* with no 'use client'/]
  ])('says what is wrong with a blueprint that exports %o', ([exports, message]) => {
    expect(() => preparePage(page(exports), undefined)).toThrow(message)
  })
})
