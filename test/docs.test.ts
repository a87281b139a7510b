import {isBuiltin} from 'node:module'
import {expect, test} from 'vitest'
import {checkMentions, checkSamples} from './docs/check-page.js'
import {checkTypes} from './docs/check-types.js'
import {findSamples, pages, readmesIn, readPage} from './docs/manual.js'
import {hostPackage} from './docs/project.js'

test.for([...pages, ...readmesIn('examples')])(
  '%s names files, headings, commands and flags that exist',
  async (page) => {
    expect(await checkMentions(page, readPage(page))).toEqual([])
  }
)

test.for(pages)('%s has samples that do what it says', async (page) => {
  expect(await checkSamples(page, readPage(page))).toEqual([])
})

test('each rule with a heading has a wrong example, and then a right one', () => {
  const text = readPage('docs/rules.md')
  const headings = text.match(/^### .+/gm)
  const examples = findSamples(text).filter(({lang}) => lang === 'rdx')

  expect(examples.map(({heading, mark = 'right'}) => `${heading} ${mark}`)).toEqual(
    headings.flatMap((heading) => [`${heading} wrong`, `${heading} right`])
  )
})

test.for(readmesIn('packages'))('%s installs what its first example imports', (page) => {
  const samples = findSamples(readPage(page))
  const [install, example] = ['## Install', '## Use'].map(
    (name) => samples.find(({heading}) => heading === name)?.value ?? ''
  )

  const imports = example.matchAll(/import (?:.* from )?'((?:@[^/]+\/)?[^./'][^/']*)/g)
  const needed = [...imports].map(([, name]) => name).filter((name) => !isBuiltin(name))
  expect(install.split(/\s/)).toEqual(
    expect.arrayContaining(needed.filter((name) => !hostPackage.test(name)))
  )
})

const fence = (info, ...lines) => [`\`\`\`${info}`, ...lines, '```\n'].join('\n')

test('every module of the manual compiles, and a wrong one would not', () => {
  const wrong = [
    fence('js', "import {rendre} from 'rdx-core'"),
    fence('ts', "import {render} from 'rdx-core'; await render('', {html: 'keep'})"),
    fence('astro', '---', "import type {Missing} from 'astro-rdx'", '---'),
    fence('svelte', '{undeclared}')
  ].join('')

  const faults = checkTypes([
    ...pages.map((page) => ({page, samples: findSamples(readPage(page))})),
    {page: 'wrong', samples: findSamples(wrong)}
  ])
  expect(faults).toEqual([1, 4, 7, 12].map((line) => expect.stringMatching(`^wrong:${line}: `)))
})

test.for([
  ['a comment with another output', fence('js', 'console.log(1 + 1) // 3'), /'2' to be '3'/],
  ['an output that is not shown', fence('js', 'console.log(2)'), /'2' to be ''/],
  ['a module that throws', fence('ts', 'null.a'), /of null/],
  ['a component that throws', fence('svelte', '{null.a}'), /of null/],
  ['a document with a fault', fence('rdx', '<Note>'), /to deeply equal \[\]/],
  ['a wrong document with none', fence('rdx wrong', 'Fine'), /to not deeply equal/],
  ['a fault of another rule', `### \`missing-prop\`\n${fence('rdx wrong', '<A>')}`, /missing-prop/],
  ['other HTML', fence('rdx', '*a*') + fence('html', '<p>a</p>'), /<em>/],
  ['a wrong config', fence('js', 'export default {shema: {}}'), /shema/],
  ['a wrong schema', `\`schema.json\`:\n${fence('json', '{"strikt": true}')}`, /strikt/],
  ['a command that fails', fence('sh', 'npx rdx check --link'), /--link/],
  ['a command with another output', fence('sh', 'rdx --version') + fence('text', '0'), /to be '0'/],
  ['an unknown script', fence('sh', 'npm run tarball'), /tarball/],
  ['a flag in a workflow', fence('yaml', '- run: npx rdx fmt --chek'), /--chek/],
  ['broken JSON', fence('json', '{a: 1}'), /JSON/],
  ['an unknown package', fence('sh', 'npm install rdx-kore'), /rdx-kore/],
  ['an unknown custom property', fence('css', 'a {--rdx-acent: red}'), /--rdx-acent/],
  ['an unknown language', fence('python', 'pass'), /Nothing checks/],
  ['an unknown mark', fence('js skip', ''), /Nothing checks/],
  ['an output of nothing', fence('text', 'Done'), /Nothing checks/]
])('a page fails for %s', async ([, text, message]) => {
  expect(await checkSamples('page.md', text)).toEqual([expect.stringMatching(message)])
})

test('a fault names its page and its line', async () => {
  const prose = [
    '[a](cli.md#paths)',
    '[b](gone.md)',
    '[c](cli.md#gone)',
    '`rdx chek`',
    '`rdx fmt -x`'
  ]
  const text = `${prose.join('\n')}\n\n${fence('js', 'throw new Error("Ebb")')}`

  expect(await checkMentions('docs/page.md', text)).toEqual([
    'docs/page.md:2: There is no docs/gone.md',
    'docs/page.md:3: docs/cli.md has no #gone',
    'docs/page.md:4: There is no `rdx chek`',
    'docs/page.md:5: `rdx fmt` has no -x'
  ])
  expect(await checkSamples('docs/page.md', text)).toEqual(['docs/page.md:7: Ebb'])
})
