import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'
import {build, hrefs, link, part, readTree} from './site.js'

describe('pages', () => {
  test('a folder becomes a site in dist, and the command says where', () => {
    const {folder, status, stdout, stderr, own, site} = build({
      'docs/index.rdx': '# Tides\n\n<Note>Wet</Note>',
      'docs/guide/README.md': 'Start here',
      'docs/guide/02-spring_tides.MD': 'High',
      'docs/chart.png': 'png'
    })
    expect({status, stderr}).toEqual({status: 0, stderr: 'Built 3 files: no problems\n'})
    expect(stdout).toBe(`The site is at ${join(folder, 'dist/index.html')}\n`)
    expect(own).toEqual([
      'chart.png',
      'guide/02-spring_tides.html',
      'guide/index.html',
      'index.html'
    ])
    expect(site['index.html']).toContain('data-rdx="Note"')
    expect(site['index.html'].match(/<h1/g)).toHaveLength(1)
    expect(site['guide/index.html']).toContain('<title>Guide · Tides</title>')
    expect(site['guide/02-spring_tides.html']).toContain('<h1>Spring tides</h1>')
  })

  test('a site with no home page gets one', () => {
    const {site} = build({
      'docs/a.md': '---\ndescription: First\n---\n[up](/)',
      'docs/b/c.md': '# C'
    })
    expect(hrefs(part(site['index.html'], 'article'))).toEqual(['a.html', 'b/c.html'])
    expect(site['index.html']).toContain('<span>First</span>')
    const assets = (route) => site[route].match(/rdx-assets\/[^"]+/g)
    expect(assets('index.html')).toEqual(assets('a.html'))
    expect(hrefs(part(site['a.html'], 'article'))).toEqual(['index.html'])
  })

  test('what starts with `_` is no page, and is copied only if a page uses it', () => {
    const {own, site, stderr} = build({
      'docs/a/index.rdx': '<Include src="../_parts/b.rdx" />',
      'docs/index.md': 'Home',
      'docs/_c.rdx': '<Unclosed>',
      'docs/_parts/b.rdx': '![Used](used.png)\n\n[gone](gone.md)',
      'docs/_parts/used.png': '',
      'docs/_parts/unused.png': ''
    })
    expect(own).toEqual(['_parts/used.png', 'a/index.html', 'index.html'])
    expect(site['a/index.html']).toContain('src="../_parts/used.png"')
    expect(stderr).toMatch(/^docs\/_parts\/b\.rdx:3:1: warning: Broken link/)
  })

  test.for([
    ['a.rdx', 'a.md'],
    ['a.rdx', 'a.html'],
    ['a.rdx', 'a.html/b.png'],
    ['a.md', 'A.rdx'],
    ['a.md', 'rdx-assets/style.css']
  ])('%s beside %s is an error', ([first, second]) => {
    const {status, stderr, own} = build({[`docs/${first}`]: 'a', [`docs/${second}`]: 'b'})
    expect(stderr).toContain('[duplicate-output]')
    expect(stderr).toContain(second)
    expect({status, own}).toEqual({status: 1, own: []})
  })

  test('`--target print` gives static forms, and no menus', () => {
    const text = '<Tabs>\n<Tab label="A">a</Tab>\n</Tabs>\n\n<WebOnly>Click</WebOnly>'
    const {site} = build({'docs/index.rdx': text, 'docs/b.md': 'b'}, ['--target', 'print'])
    expect(part(site['index.html'], 'body')).not.toMatch(/<nav|Click|class="rdx-tabs"/)
    expect(part(site['index.html'], 'article')).toMatch(/>A<.*>a</s)
  })

  test("a layout's fragment goes in the shell, and its whole document only gets the assets", () => {
    const {site} = build({
      'rdx.config.js': `const h = (tagName, children, properties = {}) => ({type: 'element', tagName, properties, children})
        export default {blueprints: {
          default: {layout: (_, children) => h('section', children)},
          whole: {layout: (_, children) => h('html', [
            h('head', [h('link', [], {rel: 'stylesheet', href: '/own.css'})]), h('body', children)
          ])}
        }}`,
      'package.json': '{"type": "module"}',
      'docs/index.md': 'a',
      'docs/whole/b.md': 'b',
      'docs/own.css': ''
    })
    expect(part(site['index.html'], 'article')).toContain('<section><p>a</p></section>')
    expect(site['whole/b.html']).toBe(
      '<!doctype html>\n<html><head><link rel="stylesheet" href="../rdx-assets/style.css">' +
        '<script src="../rdx-assets/client.js" defer></script>' +
        '<link rel="stylesheet" href="../own.css"></head><body><p>b</p></body></html>\n'
    )
  })

  test('the same sources give the same bytes, wherever and whenever', () => {
    const files = {
      'docs/a.rdx':
        '---\ndate: 2026-03-20\nlang: tlh\n---\n$x$\n\n<Diagram type="graphviz">\ndigraph {a -> b}\n</Diagram>'
    }
    const other = folderWith(files)
    rdx(other, ['build', 'docs'], {env: {TZ: 'America/Adak', LC_ALL: 'de_DE.UTF-8'}})
    const {site} = build(files)
    expect(site['a.html']).toContain('March 20, 2026')
    expect(readTree(join(other, 'dist'))).toEqual(site)
  })
})

describe('navigation', () => {
  test('pages go by `order`, then before folders, then by name', () => {
    const {site} = build({
      'docs/index.md': '# Home',
      'docs/a/b.md': '# B',
      'docs/10.md': '---\nprev: false\nnext: /z\n---\n## One\n\n### Two\n\n#### Three',
      'docs/9.md': '',
      'docs/y/x.md': '---\norder: 1\n---',
      'docs/z.md': '---\norder: 0\n---'
    })
    const order = ['index.html', 'z.html', 'y/x.html', '9.html', '10.html', 'a/b.html']
    expect(hrefs(part(site['9.html'], 'nav', 'site-menu'))).toEqual(order)
    expect(site['9.html']).toContain('<a href="9.html" aria-current="page">')
    expect(hrefs(part(site['9.html'], 'nav', 'site-pager'))).toEqual(['y/x.html', '10.html'])
    expect(hrefs(part(site['10.html'], 'nav', 'site-pager'))).toEqual(['z.html'])
    expect(hrefs(part(site['10.html'], 'nav', 'site-contents'))).toEqual(['#one', '#two'])
  })

  test('in a large site, only the folders around the page are open', () => {
    const pages = Array.from({length: 41}, (_, index) => [`docs/many/${index}.md`, ''])
    const {site} = build({...Object.fromEntries(pages), 'docs/index.md': ''})
    const menu = (route) => hrefs(part(site[route], 'nav', 'site-menu'))
    expect(menu('index.html')).toEqual(['index.html', 'many/0.html'])
    expect(menu('many/7.html')).toHaveLength(42)
  })
})

describe('links', () => {
  test('links to files and to routes become relative, and odd names are encoded', () => {
    const links = {
      '../b.rdx#x': '../b.html#x',
      '/b?q=1': '../b.html?q=1',
      '/b/': '../b.html',
      '/c': '../c/index.html',
      '../c/README.md': '../c/index.html',
      '/': '../index.html',
      '</C%23 100%.md>': '../C%23%20100%25.html',
      './x:y.md': 'x%3Ay.html',
      '#top': '#top',
      'https://example.com/b.md': 'https://example.com/b.md'
    }
    const {site, stderr} = build({
      'docs/a/a.md': `${Object.keys(links).map((url) => `[a](${url})`)}
        <picture><source srcset="/i.png 1x, /i.png 2x"><img src="/i.png" alt=""></picture>`,
      'docs/a/x:y.md': '',
      'docs/b.rdx': '',
      'docs/c/README.md': '',
      'docs/C# 100%.md': '',
      'docs/i.png': ''
    })
    expect(stderr).toContain('no problems')
    expect(hrefs(part(site['a/a.html'], 'article'))).toEqual(Object.values(links))
    expect(site['a/a.html']).toContain('srcset="../i.png 1x, ../i.png 2x"><img src="../i.png"')
  })

  test('a broken one is a warning at its place', () => {
    const {status, stderr} = build({'docs/index.md': 'See [it](setpu.md)', 'docs/setup.md': ''})
    expect(status).toBe(0)
    expect(stderr).toMatch(
      /^docs\/index\.md:1:5: warning: .*did you mean `setup\.md`\? \[broken-link]/
    )
  })
})

describe('metadata', () => {
  test('it is in the page, as text', () => {
    const {site, stderr} = build({
      'docs/index.md': `---
title: </title><script>1</script>
subtitle: <i>Sub</i>
description: '"><b>'
authors: [The <b> team, {name: Others, affiliation: <u>, url: "javascript:1"}]
date: 2026-03-20
lang: ar
canonical: https://example.com/a?b&c
robots: noindex
og:image: /card.png
page-size: 6in x 9in
---`,
      'docs/card.png': ''
    })
    expect(stderr).toContain('no problems')
    for (const expected of [
      '<html lang="ar" dir="rtl">',
      '<title>&#x3C;/title>&#x3C;script>1&#x3C;/script></title>',
      '<meta name="description" content="&#x22;><b>">',
      '<meta name="robots" content="noindex">',
      '<meta property="og:image" content="card.png">',
      '<link rel="canonical" href="https://example.com/a?b&#x26;c">',
      '<style>@page{size:6in 9in}</style>',
      '&#x3C;i>Sub',
      '<li>The &#x3C;b> team</li><li>Others<small>&#x3C;u></small></li>',
      '<time datetime="2026-03-20">'
    ]) {
      expect(site['index.html']).toContain(expected)
    }
  })

  test('a value that is of no use is reported at its line, and left out', () => {
    const lines = [
      'title: {bad: 1}',
      'lang: bad tag',
      'dir: bad',
      'canonical: "javascript:bad()"',
      'og:image: "data:text/html,bad"',
      'page-size: "a4}</style>bad"',
      'order: bad',
      'next: " java\\tscript:bad()"',
      'authors: [{bad: 1}]'
    ]
    const {status, site, stderr} = build({'docs/index.md': `---\n${lines.join('\n')}\n---`})
    const reported = [...stderr.matchAll(/^docs\/index\.md:(\d+):.*\[frontmatter-type]$/gm)]
    expect(reported.map(([, line]) => Number(line))).toEqual(lines.map((_, index) => index + 2))
    expect(site['index.html']).not.toContain('bad')
    expect(status).toBe(0)
  })
})

describe('assets', () => {
  test('private files are never copied, even if a page links to them', () => {
    const secrets = ['.env', '.git/config', 'node_modules/a/a.js', 'package.json', 'ignored.txt']
    const links = [...secrets, 'rdx.config.json', 'schema.json', '../secret.txt', 'out.txt']
    const folder = folderWith({
      ...Object.fromEntries(secrets.map((name) => [`docs/${name}`, '"secret"'])),
      'secret.txt': 'secret',
      'outside/page.md': 'secret',
      'docs/.gitignore': 'ignored.txt',
      'docs/rdx.config.json': '{"schema": "./schema.json"}',
      'docs/schema.json': '{}',
      'docs/real.txt': 'public',
      'docs/index.md': [...links, 'env.txt', 'far/page.md'].map((url) => `[a](${url})`).join('\n')
    })
    link(folder, {
      'docs/out.txt': '../secret.txt',
      'docs/out.md': '../outside/page.md',
      'docs/far': '../outside',
      'docs/env.txt': '.env',
      'docs/alias.txt': 'real.txt'
    })
    const {own, stderr} = build(folder, ['--config', 'docs/rdx.config.json'])
    expect(own).toEqual(['alias.txt', 'index.html', 'real.txt'])
    expect(stderr.match(/is not published/g)).toHaveLength(links.length + 2)
    expect(stderr.match(/\[outside-root]/g)).toHaveLength(2)
  })

  test('KaTeX and Mermaid come only with the pages that need them', () => {
    expect(Object.keys(build({'docs/a.md': 'a'}).site).join()).not.toMatch(/katex|mermaid/)

    const {site} = build({
      'docs/index.md': '`katex-html`',
      'docs/math.md': '$x$',
      'docs/chart.rdx': '<Diagram type="mermaid">\ngraph TD; a\n</Diagram>'
    })
    const needs = (route) => part(site[route], 'head').match(/katex\/|mermaid\//g)
    expect(['index.html', 'math.html', 'chart.html'].map(needs)).toEqual([
      null,
      ['katex/'],
      ['mermaid/']
    ])
    const fonts = [...site['rdx-assets/katex/katex.css'].matchAll(/url\((.+?)\)/g)]
    expect(fonts.length).toBeGreaterThan(10)
    expect(fonts.filter(([, name]) => !site[`rdx-assets/katex/${name}`])).toEqual([])
  })

  test('a config among the pages is not run unasked', () => {
    const {status, stderr} = build({'docs/a.md': '', 'docs/rdx.config.mjs': 'throw new Error()'})
    expect(stderr).toMatch(/^docs\/rdx\.config\.mjs: warning: .*--config.*\[unused-config]/)
    expect(status).toBe(0)
  })
})

test.for([
  ['build', 'Got no folder'],
  ['build docs empty', 'Got 2 paths'],
  ['build nowhere', 'Cannot find the folder'],
  ['build docs/a.md', 'is a file'],
  ['build empty', 'No .rdx or .md page'],
  ['build docs --target pdf', 'Unknown target'],
  ['build docs -o docs', 'holds the pages'],
  ['build docs -o .', 'holds the pages'],
  ['build docs -o alias', 'holds the pages'],
  ['build docs -o docs/a.md', 'is a file'],
  ['preview docs --port 70000', 'up to 65535']
])('`rdx %s` is a wrong call', ([line, reason]) => {
  const folder = folderWith({'docs/a.md': '', 'empty/_a.md': ''})
  link(folder, {alias: 'docs'})
  const {status, stderr} = rdx(folder, line.split(' '))
  expect(stderr).toContain(reason)
  expect(status).toBe(2)
})
