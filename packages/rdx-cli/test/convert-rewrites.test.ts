import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {writeFiles} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

/** A name, MDX, the RDX for it, and the line and rule of each finding. */
type Case = [string, string, string, ...string[]]

const untouched =
  '---\na:   1\n---\nTitle\n===\n\n*  x\n*  $5 or $6  \n\n<A  b=\'c\'\n   d={true} e={{"f": 1}} g={$h}/>\n\n~~~js\n{a} $x$\n~~~'

const cases: Case[] = [
  ['text that means the same', untouched, untouched],
  [
    'literals',
    "<A a={'x'} b={`y`} c={-0x10} d={[1, {e: 'f'}]} g={{h: null,}} i={undefined} />",
    '<A a="x" b="y" c={-16} d={{[1, {"e": "f"}]}} g={{"h": null}} />'
  ],
  ['a literal over lines', '<A\n  a={[\n    1,\n  ]}\n/>', '<A\n  a={{[\n    1\n  ]}}\n/>'],
  [
    'entities and backslashes',
    '<A a="x &amp; &quot;y" b="C:\\"c="d" />',
    `<A a='x & "y' b="C:\\\\" c="d" />`
  ],
  [
    "a string's later lines",
    '- <B>\n    <A a={"x\\n  y"} />\n  </B>',
    '- <B>\n    <A a="x\n      y" />\n  </B>'
  ],
  [
    'a string that its line cannot hold',
    '# <A b={"x\\ny"} /> c',
    '---\nA_b: |-\n  x\n  y\n---\n\n# <A b={$A_b} /> c'
  ],
  ['className on a component', '<A className="b" />', '<A class="b" />'],
  [
    'constants',
    "export const v = '1.0', o = {a: [v, 'no']}\n\n{v} <A b={o.a} c={o.a[1]} />",
    '---\nv: "1.0"\no:\n  a:\n    - "1.0"\n    - "no"\n---\n\n{$v} <A b={$o.a} c="no" />'
  ],
  [
    'a constant that clashes with the frontmatter',
    "---\ntitle: A\n---\nexport const title = 'B'\n\n{title} and {frontmatter.title}",
    '---\ntitle: A\ntitle2: B\n---\n{$title2} and {$frontmatter.title}',
    '4 renamed-constant'
  ],
  [
    'a constant inside a component',
    '<A>\n\nexport const b = 2\n\n<C d={b} />\n\n</A>',
    '---\nb: 2\n---\n\n<A>\n\n<C d={$b} />\n\n</A>'
  ],
  [
    'a variable in an HTML tag, and a length',
    '---\nurl: /a\n---\n<a href={frontmatter.url}>b</a> c {frontmatter.url.length}',
    '---\nurl: /a\n---\n<a href="/a">b</a> c <!-- MDX: {frontmatter.url.length} -->',
    '4 needs-code'
  ],
  [
    'comments',
    '{/* a --> b */}\n\n{/* c */} *d*\n{/* e */} *f*',
    '<!-- a --&gt; b -->\n\n<!-- c -->\n*d* <!-- e --> *f*'
  ],
  ['HTML comments', '<!-- {a} -->\n\nb <!-- c -->', '<!-- {a} -->\n\nb <!-- c -->'],
  ['strings in text', "a {' '}\nb{' '}c {'*{$d}*'}{null}", 'a\nb c \\*\\{\\$d}\\*'],
  ['heading ids', '# a {#b}\n\n# c {/* #d */}', '# a {#b}\n\n# c {#d}'],
  ['directives', ':::tip[a]{icon="b" .c}\nd\n:::', ':::tip[a]{icon="b" .c}\nd\n:::'],
  [
    'text that would be syntax',
    '$x$ [@a] [b](/{$c})\n: d',
    '\\$x\\$ \\[@a] [b](/\\{$c})\n\\: d',
    '1 escaped-math'
  ],
  ['dotted names', '<Tree.File>a</Tree.File>', '<TreeFile>a</TreeFile>'],
  [
    'components under other names',
    "import {Tabs as T} from 'a'\nimport * as UI from 'b'\n\n<T><UI.Card /></T>",
    '<Tabs><Card /></Tabs>'
  ],
  [
    'two components of one name',
    "import {Card as A} from 'a'\nimport {Card} from 'b'\n\n<A /><Card />",
    '<A /><Card />'
  ],
  [
    'imported images',
    "import a from './a.png'\nimport Logo from './b.svg'\n\n<A b={a} c={a.src} d={require('./d.png').default} />\n\n<Logo />",
    '<A b="./a.png" c="./a.png" d="./d.png" />\n\n<img src="./b.svg" />'
  ],
  [
    'an imported page',
    'import Part from \'~/part.mdx\'\n\n<Part a="b" />',
    '<!-- MDX: a="b" -->\n<Include src="~/part.rdx" />',
    '1 aliased-path',
    '3 needs-code'
  ],
  ['a rule after an import', "import A from 'a'\n\n---\nb\n\n---", '\n\n---\nb\n\n---'],
  [
    'code',
    "import {f} from 'f'\nexport const A = () => f('-->')\n\n<A b={f()} {...c} client:load />\n\nd {1 + 1}",
    "<!-- MDX: import {f} from 'f' -->\n<!-- MDX: export const A = () => f('--&gt;') -->\n\n" +
      '<!-- MDX: b={f()} -->\n<!-- MDX: {...c} -->\n<!-- MDX: client:load -->\n<A />\n\nd <!-- MDX: {1 + 1} -->',
    ...[1, 2, 4, 4, 4, 6].map((line) => `${line} needs-code`)
  ],
  [
    'JSX attributes on HTML',
    'a <label className="b" htmlFor={"c"} tabIndex={0} hidden={false} aria-hidden={true} style={{fontSize: 12, zIndex: 1}}>d</label>',
    'a <label class="b" for="c" tabindex="0" aria-hidden="true" style="font-size: 12px; z-index: 1">d</label>'
  ],
  [
    'self-closing HTML',
    '<div />\n\n<video\n  autoPlay\n/>\n\na <span /><br/>',
    '<div></div>\n\n<video autoplay>\n</video>\n\na <span></span><br/>'
  ],
  [
    'Markdown in HTML',
    '<details>\n    <summary>The **long** \\{way\\}</summary>\n    *a*\n\n    - b\n      - c\n</details>',
    '<details>\n    <summary>The <strong>long</strong> &#123;way&#125;</summary>\n\n*a*\n\n- b\n  - c\n\n</details>'
  ],
  ['a style sheet', '<style>{`a > b {}`}</style>', '<style>a > b {}</style>'],
  ['an image in a tight list', '- a\n  <img src="b" />\n- c', '- a\n  <img src="b" />\n- c'],
  ['indentation', '    a\n\n\t```\n\t\tb\n\t```\n\n-     c', 'a\n\n```\n\tb\n```\n\n- c'],
  ['fragments', '<>\n    # a <>b</>\n</>', '\n# a b\n'],
  [
    'a fragment that names a slot',
    '<Fragment slot="a">b</Fragment>',
    '<Fragment slot="a">b</Fragment>'
  ],
  ['an inline component that fills a line', 'a\n<B>c</B>\nd', 'a <B>c</B>\nd'],
  ['blocks on one line', '<A>b</A> <A>c</A>', '<A>b</A>\n<A>c</A>'],
  [
    'pipes in a table',
    '| a |\n| - |\n| <B c={["\\u007c"]} /> |',
    '| a |\n| - |\n| <B c={{["\\|"]}} /> |'
  ],
  [
    'a change that it cannot avoid',
    '<Diagram>\n  <A />\n</Diagram>',
    '<Diagram>\n  <A />\n</Diagram>',
    '2 changed-structure'
  ]
]

const endings = {lf: '\n', crlf: '\r\n', cr: '\r'}
const folder = mkdtempSync(join(tmpdir(), 'rdx-'))
afterAll(() => rmSync(folder, {recursive: true}))

for (const [kind, ending] of Object.entries(endings)) {
  const files = cases.map(([, mdx], index) => [
    `${kind}${index}.mdx`,
    `${mdx}\n`.replaceAll('\n', ending)
  ])
  writeFiles(folder, Object.fromEntries(files))
}
const {stderr} = rdx(folder, ['convert', '--in-place'])

test.for(cases)('%s', (item) => {
  const [, , expected, ...findings] = item
  for (const [kind, ending] of Object.entries(endings)) {
    const name = `${kind}${cases.indexOf(item)}`
    const headings = stderr.matchAll(new RegExp(`^${name}\\.\\w+:(\\d+):.*\\[(.*)]$`, 'gm'))

    expect(readFileSync(join(folder, `${name}.rdx`), 'utf8'), kind).toBe(
      `${expected}\n`.replaceAll('\n', ending)
    )
    expect([...headings].map(([, line, ruleId]) => `${line} ${ruleId}`)).toEqual(findings)
  }
})
