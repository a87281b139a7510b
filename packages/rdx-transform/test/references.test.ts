import {remarkCrossReferences, remarkHeadingIds, remarkNumbering, remarkToc} from 'rdx-transform'
import {expect, test} from 'vitest'
import {render} from './render.js'

const references = ({html}) =>
  Array.from(
    html.matchAll(/<a href="#(.*?)" class="rdx-ref">(.*?)</g),
    ([, id, text]) => `${id}: ${text}`
  )

const paper = `{@f1} {@d} {@f2} {@t} {@l} {@th} {@le} {@de} {@e} {@setup} {@p}

# Title
## Setup
<Figure id="f1" caption="One" />
<Diagram id="d" type="d2" caption="Two">a</Diagram>
<Diagram type="d2">a</Diagram>
<TableFigure id="t" caption="T" />

\`\`\`js caption="C"
\`\`\`

## Results
<Figure id="f2" caption="Three" number="9" />
<Listing id="l" caption="L" />
<Theorem id="th" />
<Proof id="p" title="By parts" />
<Lemma id="le" />
<Definition id="de" />

$$
unlabelled
$$

$$ {#e}
x
$$`

test('each kind has its counter, and a reference may come first', () => {
  const result = render(paper, remarkNumbering, remarkCrossReferences)
  expect(references(result)).toEqual([
    'f1: Figure 1',
    'd: Figure 2',
    'f2: Figure 3',
    't: Table 1',
    'l: Listing 2',
    'th: Theorem 1',
    'le: Lemma 2',
    'de: Definition 1',
    'e: Equation 1',
    'setup: Setup',
    'p: By parts'
  ])
  expect(result.messages).toEqual([])
  expect(result.html).toContain('data-rdx-caption="Three" data-rdx-number="3"')
  expect(result.html).toContain('<code class="language-js" data-number="1">')
  expect(result.html).toContain(
    '<div id="e" class="rdx-equation"><pre><code class="language-math math-display">x</code></pre>' +
      '<span class="rdx-equation-number">(1)</span></div>'
  )
})

test('sections and chapters can be numbered, and the words translated', () => {
  const labels = {Figure: 'Abbildung', Section: 'Abschnitt'}
  const result = render(
    paper,
    [remarkNumbering, {sections: true, perChapter: true}],
    [remarkCrossReferences, {labels}]
  )
  expect(references(result)).toEqual(
    expect.arrayContaining(['d: Abbildung 1.2', 'f2: Abbildung 2.1', 'setup: Abschnitt 1'])
  )
  expect(result.html).toContain(
    '<h1 id="title">Title</h1><h2 id="setup"><span class="rdx-number">1</span> Setup</h2>'
  )
})

test('with no numbers, a reference is a caption or a title', () => {
  expect(references(render(paper, remarkCrossReferences)).slice(0, 2)).toEqual([
    'f1: One',
    'd: Two'
  ])
})

test('a reference need not know the prefix of a heading, and is text in a link', () => {
  const result = render(
    '# A {#a}\n{@a} [see {@a}](/x)',
    [remarkHeadingIds, {prefix: 'p-'}],
    remarkCrossReferences
  )
  expect(references(result)).toEqual(['p-a: A'])
  expect(result.html).toContain('<a href="/x">see A</a>')
})

test('an unknown target stays as typed, and a repeated id is reported', () => {
  const {html, messages, file} = render(
    '<Figure id="fig:tide" />\n\n## B {#fig:tide}\n\n{@fig:tied}',
    remarkCrossReferences
  )
  expect(html).toContain('<p>{@fig:tied}</p>')
  expect(messages).toEqual(['3:1 duplicate-id', '5:1 unknown-cross-ref'])
  expect(file.messages[1].reason).toContain('did you mean `fig:tide`?')
})

test('a caption stays text in a reference', () => {
  expect(render('<A id="a" title="<b>x</b>" />\n\n{@a}', remarkCrossReferences).html).toContain(
    '>&#x3C;b>x&#x3C;/b></a>'
  )
})

test('a reference in a heading reads the same in the contents', () => {
  const text = '## See {@f}\n<Figure id="f" />'
  const {file} = render(text, remarkHeadingIds, remarkNumbering, remarkCrossReferences, remarkToc)
  expect(file.data.rdxToc).toMatchObject([{id: 'see-f', text: 'See Figure 1'}])
})

test('an id may be a variable', () => {
  const source = '---\nkey: curve\n---\n{@curve}\n\n<Figure id={$key} />\n<Note id="curve" />'
  const result = render(source, remarkNumbering, remarkCrossReferences)
  expect(references(result)).toEqual(['curve: Figure 1'])
  expect(result.messages).toEqual(['7:1 duplicate-id'])
})
