import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const paper = `---
bibliography: refs.bib
---
## Method {#sec:method}

{@fig:a} {@eq:a} {@sec:method} {@high-water} {@tide}
[@lee; @old]

## High water

<Figure id="fig:a" caption="A" />

$$ {#eq:a}
a
$$
`
const files = {'paper.rdx': paper, 'refs.bib': '@Book{ lee,\n title = {A}}\n% @book{old,}\n'}
const citing = (bibliography) => `---\nbibliography: ${bibliography}\n---\n[@a; @b]`
const resolved = (stdout) =>
  JSON.parse(stdout).map(({citations}) => citations.map(({resolved}) => resolved))

test('lists labels, cross-references and citations, and warns of the unresolved', () => {
  const {status, stdout, stderr} = rdx(folderWith(files), ['refs'])

  expect(stdout).toBe(`paper.rdx
  4:1   label      sec:method  heading
  11:1  label      fig:a       Figure
  13:1  label      eq:a        equation
  6:1   cross-ref  fig:a
  6:10  cross-ref  eq:a
  6:18  cross-ref  sec:method
  6:32  cross-ref  high-water
  6:46  cross-ref  tide        unresolved
  7:1   citation   lee
  7:1   citation   old         unresolved

`)
  expect(stderr).toMatch(/paper\.rdx:6:46: warning: .*`tide`.*\[unknown-cross-ref]/)
  expect(stderr).toMatch(/paper\.rdx:7:1: warning: .*`old`.*\[unknown-citation]/)
  expect(stderr).toContain('Read 1 file: 3 labels, 5 cross-references, 2 citations, 2 warnings')
  expect(status).toBe(0)
})

test('`--check` fails for a repeated label, a label on another page, and no bibliography', () => {
  const folder = folderWith({
    'a.rdx': '<A id="a" />\n<B id="a" />\n<Term id="t" /><Term id="t" />',
    'b.rdx': '{@a} [@b]'
  })
  const {status, stderr} = rdx(folder, ['refs', '--check'])

  expect(stderr).toMatch(/a\.rdx:2:1: error: The id `a` is repeated/)
  expect(stderr).toMatch(/b\.rdx:1:6: error: .*`b`; name a `bibliography`/)
  expect([status, stderr]).toEqual([1, expect.stringContaining('3 errors')])
})

test("reads CSL in JSON and YAML, from the page's folder and within the config's", () => {
  const folder = folderWith({
    'rdx.config.json': '{}',
    'a.json': '[{"id": "a"}]',
    'docs/b.yaml': 'references:\n  - id: b',
    'docs/page.rdx': citing('[../a.json, b.yaml]')
  })
  const {status, stdout} = rdx(join(folder, 'docs'), ['refs', '--check', '--format', 'json'])
  expect([status, resolved(stdout)]).toEqual([0, [[true, true]]])
})

test('a bibliography that is outside, missing or broken costs its own page', () => {
  const folder = folderWith({
    'outside.bib': '@book{a,}',
    'site/inside.bib': '@book{a,}',
    'site/broken.json': '[{',
    'site/1.rdx': citing('../outside.bib'),
    'site/2.rdx': citing('link.bib'),
    'site/3.rdx': citing('none.bib'),
    'site/4.rdx': citing('broken.json'),
    'site/5.rdx': citing('inside.bib')
  })
  symlinkSync(join(folder, 'outside.bib'), join(folder, 'site/link.bib'))
  const {status, stdout, stderr} = rdx(join(folder, 'site'), ['refs', '-f', 'json'])

  expect(resolved(stdout).map(([first]) => first)).toEqual([false, false, false, false, true])
  expect(stderr.match(/(?<=^\d\.rdx:2:1: .*\[).*(?=]$)/gm)).toEqual([
    'outside-root',
    'outside-root',
    'unreadable-file',
    'invalid-bibliography'
  ])
  expect(status).toBe(1)
})
