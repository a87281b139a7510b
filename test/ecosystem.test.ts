import rehypeShiki from '@shikijs/rehype'
import rehypeKatex from 'rehype-katex'
import rehypeRaw from 'rehype-raw'
import rehypeRdx from 'rehype-rdx'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkLint from 'remark-lint'
import remarkLintHeadingIncrement from 'remark-lint-heading-increment'
import remarkLintNoUndefinedReferences from 'remark-lint-no-undefined-references'
import remarkMath from 'remark-math'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'

const listMessages = (file: VFile) => file.messages.map(({line, ruleId}) => `${line} ${ruleId}`)

describe.each(['before', 'after'])('with the other plugin %s ours', (order) => {
  const beside = (ours: PluggableList, others: PluggableList) =>
    order === 'before' ? [...others, ...ours] : [...ours, ...others]

  async function render(source: string, {remark = [], rehype = []}: Record<string, PluggableList>) {
    const file = await unified()
      .use(beside([remarkRdx], remark))
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(beside([[rehypeRdx, {components: {Note: 'aside'}, variables: {v: '4.1'}}]], rehype))
      .use(rehypeStringify)
      .process(source)

    return {html: String(file).replaceAll('\n', ''), messages: listMessages(file)}
  }

  test('remark-gfm', async () => {
    const source =
      '<Note>\n- [x] ~~a~~[^n] www.a.test\n\n| b |\n| - |\n| <Dot /> {$v} |\n</Note>\n\n[^n]: c'
    const result = await render(source, {remark: [remarkGfm]})

    expect(result).toEqual(await render(source, {}))
    expect(result.html).toContain('<input type="checkbox" checked disabled> <del>a</del>')
    expect(result.html).toContain('<td><span data-rdx="Dot"></span> 4.1</td>')
    expect(result.html).toContain('id="user-content-fn-n"')
  })

  test('remark-math, whose rules give way to RDX’s', async () => {
    const source = 'From $5 to $6, or ${$v}: $x$\n\n$$ {#eq:a}\ny\n$$'
    const result = await render(source, {remark: [remarkMath]})

    expect(result).toEqual(await render(source, {}))
    expect(result.html).toContain(
      'From $5 to $6, or $4.1: <code class="language-math math-inline">'
    )
    expect(result.html).toContain('math-display')
  })

  test('remark-frontmatter', async () => {
    const {html} = await render('---\ntitle: Tides\n---\n# {$title}', {remark: [remarkFrontmatter]})
    expect(html).toBe('<h1>Tides</h1>')
  })

  test('remark-directive, around components and inside them', async () => {
    const nameDirectives = () => (tree) => {
      visit(tree, (node) => {
        if (node.type.endsWith('Directive')) node.data = {hName: node.name}
      })
    }
    const source = ':::section\n<Note>\nPress :button[v{$v}].\n</Note>\n:::'
    expect(await render(source, {remark: [remarkDirective, nameDirectives]})).toEqual({
      html: '<section><aside data-rdx="Note"><p>Press <button>v4.1</button>.</p></aside></section>',
      messages: []
    })
  })

  test('remark-lint, which sees into components and obeys its comments', async () => {
    const source = [
      '# a [@key]',
      '<Note>',
      '### b [gone]',
      '<!--lint ignore heading-increment-->',
      '##### c',
      '</Note>'
    ].join('\n\n')
    const remark = [remarkLint, remarkLintHeadingIncrement, remarkLintNoUndefinedReferences]

    // On its own processor, as remark-cli runs it: remark-lint reads its comments last of all.
    const linter = unified().use(beside([remarkRdx], remark))
    const file = new VFile(source)
    await linter.run(linter.parse(file), file)

    expect(listMessages(file)).toEqual(['5 heading-increment', '5 no-undefined-references'])
  })

  test('rehype-katex, whose styles, MathML and SVG are not cleaned', async () => {
    const source =
      '<details>\n\n<Note>$\\sqrt{a}$ <b style="a:b">b</b></Note>\n\n$$\nc\n$$\n\n</details>'
    const {html, messages} = await render(source, {rehype: [rehypeKatex]})

    expect(html).toMatch(/<aside.*<msqrt>.*style="height:.*<svg.*<b>b<\/b>.*katex-display/)
    expect(messages).toEqual(['3 removed-html'])
  })

  test('rehype-slug, which reads the values of variables', async () => {
    const {html} = await render('<Note>\n## New in <i>v{$v}</i>\n</Note>', {rehype: [rehypeSlug]})
    expect(html).toBe('<aside data-rdx="Note"><h2 id="new-in-v41">New in <i>v4.1</i></h2></aside>')
  })

  test('rehype-raw, which changes nothing', async () => {
    const source =
      '<details onclick="go()" data-rdx="Note">\n<summary>v{$v}.</summary>\n\n' +
      '<Note maxItems={2}>\n</details>\n\na\n</Note>\n\n</details>\n\n<script>go()</script>'
    const result = await render(source, {rehype: [rehypeRaw]})

    expect(result).toEqual(await render(source, {}))
    expect(result.html).toBe(
      '<details><summary>v4.1.</summary>' +
        '<aside data-rdx="Note" data-rdx-max-items="2"><p>a</p></aside></details>'
    )
  })

  test('@shikijs/rehype, which gets a fence with its variables filled in', async () => {
    const source = '<div>\n\n<Note>\n```js variables\nlet a = {$v}\n```\n</Note>\n\n</div>'
    // By default Shiki gives up on a line after 500 ms, which a busy machine can take.
    const shiki = {theme: 'nord', langs: ['js'], tokenizeTimeLimit: 0}
    const {html, messages} = await render(source, {rehype: [[rehypeShiki, shiki]]})

    expect(html).toMatch(/^<div><aside data-rdx="Note"><pre class="shiki nord" style=/)
    expect(html).toMatch(/<span style="color:#\w+"> ?4\.1<\/span>/)
    expect(messages).toEqual([])
  })
})
