import {readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import rdxSchema from 'rdx-schema'
import {remarkInclude, remarkTarget, remarkToc} from 'rdx-transform'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {render} from './render.js'

/** Renders `site/page.rdx`, with `site` as the root. */
function renderSite(files, {options = {}, plugins = [], prepare = (_) => {}} = {}) {
  const cwd = folderWith(files)
  prepare(cwd)
  const path = 'site/page.rdx'
  const value = readFileSync(join(cwd, path), 'utf8').replace('CWD', cwd)
  return {
    cwd,
    ...render(
      {cwd, path, value},
      [remarkInclude, {root: join(cwd, 'site'), ...options}],
      ...plugins
    )
  }
}

test('an include is spliced in, from its own folder or the root, with the page’s variables', () => {
  const {html, file, cwd} = renderSite(
    {
      'site/page.rdx':
        '---\nv: 2\n---\n<Include src="parts/a.rdx" />\n\nSo <Include src="/parts/b.md" />.',
      'site/parts/a.rdx': '---\nv: 1\n---\n## A {$v}\n<Include src="b.md" />',
      'site/parts/b.md': Buffer.from('\uFEFF*é*', 'utf16le')
    },
    {plugins: [remarkToc]}
  )
  expect(html).toBe('<h2 id="a-2">A 2</h2><p><em>é</em></p><p>So <em>é</em>.</p>')
  expect(file.data.rdxToc).toMatchObject([{text: 'A 2'}])
  expect(file.data.rdxDependencies).toEqual([
    join(cwd, 'site/parts/a.rdx'),
    join(cwd, 'site/parts/b.md')
  ])
})

test('relative URLs are rebased, and no others', () => {
  const {html} = renderSite({
    'site/page.rdx': '<Include src="my parts/a.rdx" />',
    'site/my parts/a.rdx':
      '[a](../b.rdx#c) ![d](e.png?f) [g][h] [i](#j) [k](/l) [m](mailto:n) <img src="o.png"> <Card href="p/" />\n\n[h]: q'
  })
  expect(Array.from(html.matchAll(/(?:href|src)="(.*?)"/g), ([, url]) => url)).toEqual([
    './b.rdx#c',
    './my%20parts/e.png?f',
    './my%20parts/q',
    '#j',
    '/l',
    'mailto:n',
    './my%20parts/o.png',
    './my%20parts/p/'
  ])
})

test('a partial is a section or a component, with the definitions that it needs', () => {
  const {html} = renderSite({
    'site/page.rdx':
      '<Partial src="a.rdx" fragment="two" />\n<Partial src="a.rdx" fragment="n" />\n\n[own][r][^f]\n\n[r]: /own\n[^f]: Own.',
    'site/a.rdx':
      '## One\n<Note id="n">N</Note>\n\n## Two\n[x][r][^f]\n### Below\n## Three\n<Unclosed>\n\n[r]: /theirs\n[^f]: Theirs.'
  })
  expect(html).toMatch(
    /^<h2>Two<\/h2><p><a href="\/theirs">x.*<h3>Below<\/h3><div data-rdx="Note".*<a href="\/own">own.*Theirs\..*Own\./
  )
  expect(html).not.toMatch(/One|Three|Unclosed/)
})

test('messages point into the included file, and errors land on the right component', () => {
  const schema = {components: {A: {props: {n: {type: 'number'}}}}}
  const {messages, html} = renderSite(
    {
      'site/page.rdx': '<A n={1}>good</A>\n\n<Include src="a.rdx" />\n\n{$own}',
      'site/a.rdx': '<A n="1">bad</A>\n\n{$} {$theirs} <img src=x onerror="go()">'
    },
    {plugins: [[rdxSchema, schema]]}
  )
  expect(messages.sort()).toEqual([
    'site/a.rdx:1:4 prop-type',
    'site/a.rdx:3:1 invalid-variable',
    'site/a.rdx:3:15 removed-html',
    'site/a.rdx:3:5 undefined-variable',
    'site/page.rdx:5:1 undefined-variable'
  ])
  expect(html).toMatch(
    /^<div data-rdx="A" data-rdx-n="1">good<\/div><div data-rdx-error="prop-type"/
  )
  expect(html).not.toContain('onerror')
})

test('so are unquoted URLs and source sets in HTML', () => {
  const {html} = renderSite({
    'site/page.rdx': '<Include src="parts/a.rdx" />',
    'site/parts/a.rdx': '<picture><source srcset="a.png 1x, b.png 2x"><img src=c.png></picture>'
  })
  expect(html).toContain('srcset="./parts/a.png 1x, ./parts/b.png 2x"><img src="./parts/c.png">')
})

test('an include takes an id, a class and a target, and no other prop', () => {
  const {html, messages} = renderSite(
    {
      'site/page.rdx':
        '<Include src="a.rdx" target="print" />\n<Include src="a.rdx" id="i" class="k" sr />',
      'site/a.rdx': 'A'
    },
    {plugins: [remarkTarget]}
  )
  expect(html).toBe('<div id="i" class="k"><p>A</p></div>')
  expect(messages).toEqual(['site/page.rdx:2:39 unknown-prop'])
})

describe('is an error at its tag', () => {
  const files = {
    'secret.rdx': 'SECRET',
    'site/.env': 'SECRET',
    'site/two.rdx': 'a\n\n## Bends',
    'site/latin.rdx': Buffer.from('é', 'latin1'),
    'site/folder.rdx/a.rdx': ''
  }
  const prepare = (cwd) => {
    symlinkSync(join(cwd, 'secret.rdx'), join(cwd, 'site/link.rdx'))
    symlinkSync(cwd, join(cwd, 'site/up'))
    symlinkSync(join(cwd, 'site/.env'), join(cwd, 'site/env.rdx'))
  }

  test.for([
    ['<Include src="gone.rdx" />', 'unreadable-file'],
    ['<Include src="folder.rdx" />', 'unreadable-file'],
    ['<Include src=".env" />', 'unreadable-file'],
    ['<Include src="env.rdx" />', 'unreadable-file'],
    ['<Include src="latin.rdx" />', 'invalid-encoding'],
    ['<Include src="../secret.rdx" />', 'outside-root'],
    ['<Include src="../gone.rdx" />', 'outside-root'],
    ['<Include src="CWD/secret.rdx" />', 'outside-root'],
    ['<Include src="link.rdx" />', 'outside-root'],
    ['<Include src="up/secret.rdx" />', 'outside-root'],
    ['<Include src="page.rdx" />', 'circular-include'],
    ['<Include src="two.rdx">kept</Include>', 'invalid-include'],
    ['<Include src={$site.name} />', 'invalid-include'],
    ['<Include src="two.rdx" /> in a sentence', 'invalid-include'],
    ['<Partial src="two.rdx" fragment="bend" />', 'invalid-include']
  ])('%s', ([tag, ruleId]) => {
    const {messages, html} = renderSite(
      {...files, 'site/page.rdx': `Before.\n\n${tag}\n\nAfter.`},
      {prepare}
    )
    expect(messages).toEqual([`site/page.rdx:3:1 ${ruleId}`])
    expect(html).toMatch(new RegExp(`^<p>Before.</p>.*data-rdx-error="${ruleId}".*<p>After.</p>$`))
    expect(html).not.toContain('SECRET')
  })

  test('with no root', () => {
    const {messages} = renderSite(
      {...files, 'site/page.rdx': '<Include src="two.rdx" />'},
      {options: {root: undefined}}
    )
    expect(messages).toEqual(['site/page.rdx:1:1 outside-root'])
  })

  test('in a circle of other files', () => {
    const include = (name) => `\n<Include src="${name}.rdx" />`
    const {messages} = renderSite({
      'site/page.rdx': include('a'),
      'site/a.rdx': include('b'),
      'site/b.rdx': include('a')
    })
    expect(messages).toEqual(['site/b.rdx:2:1 circular-include'])
  })

  test('once, when includes multiply past the size limit', () => {
    const levels = Array.from({length: 20}, (_, level) => [
      `site/${level}.rdx`,
      `<Include src="${level + 1}.rdx" />\n`.repeat(4)
    ])
    const {file} = renderSite(
      {
        ...Object.fromEntries(levels),
        'site/20.rdx': 'x',
        'site/page.rdx': '<Include src="0.rdx" />'
      },
      {options: {limits: {size: 200_000}}}
    )
    expect(file.messages).toMatchObject([
      {ruleId: 'limit-exceeded', reason: expect.stringContaining('200000')}
    ])
  })
})
