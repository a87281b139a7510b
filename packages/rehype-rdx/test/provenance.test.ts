import {h} from 'hastscript'
import type {Root} from 'mdast'
import rehypeRaw from 'rehype-raw'
import rehypeRdx from 'rehype-rdx'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {each, processor, render} from './pipeline.js'

const button = '<button onclick="go()">a</button>'
const hostile = `${button} [b](javascript:go())`

describe.each(['alone', 'raw before', 'raw after'] as const)('%s', (arrangement) => {
  const run = (source: string, ...remark: PluggableList) =>
    render(source, {}, {arrangement, remark})

  test('HTML that a plugin adds is kept, and can wrap the author’s', () => {
    const wrap = () => (tree: Root) => {
      tree.children.unshift({type: 'html', value: '<main style="a:b">'})
      tree.children.push({type: 'html', value: '</main>'})
    }
    expect(run('</main>\n\n<i onclick="go()">a</i>', wrap).flat).toBe(
      '<main style="a:b"><p><i>a</i></p></main>'
    )
  })

  test('HTML made from code or math is kept, in place or as a new node', () => {
    const inPlace = each((node) => {
      if (node.type === 'code') Object.assign(node, {type: 'html', value: button})
    })
    const replaced = () => (tree: Root) => {
      tree.children = tree.children.map(({position}) => ({type: 'html', value: button, position}))
    }
    expect(run('```\na\n```', inPlace).html).toBe(button)
    expect(run('$$\na\n$$', replaced).html).toBe(button)
  })

  test('the author’s HTML and URLs are cleaned in a copy without positions', () => {
    const copy = () => (tree: Root) =>
      JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))
    expect(run(hostile, copy).html).toBe('<p>a <a>b</a></p>')
  })

  test('they are cleaned after a plugin edits them', () => {
    const edit = each((node) => {
      node.position = undefined
      if (node.type === 'html') node.value += ' '
      if (node.type === 'link') node.url += '?a'
    })
    expect(run(hostile, edit).html).not.toContain('go()')
  })

  test('an included file is cleaned, even where it lines up with code', () => {
    const included = `<div onclick="go()">`
    const include = () => (tree: Root) => {
      tree.children = processor().parse(included).children
    }
    expect(run(`~~~${'a'.repeat(included.length - 3)}`, include).html).toBe('<div></div>')
  })

  test('a plugin may choose a scheme', () => {
    const open = each((node) => {
      if (node.type === 'link') node.url = `editor:${node.url}`
    })
    expect(run('[a](b)', open).html).toBe('<p><a href="editor:b">a</a></p>')
  })

  test('elements of rehype plugins are kept beside the author’s HTML', () => {
    const embed = each((node) => {
      if (node.tagName === 'hr') Object.assign(node, h('iframe', {style: 'a:b'}))
    })
    expect(render('<div>\n\n***\n\n</div>', {}, {arrangement, rehype: [embed]}).flat).toBe(
      '<div><iframe style="a:b"></iframe></div>'
    )
  })
})

test('with no remark-rdx on the processor, all raw HTML is the author’s', () => {
  const add = () => (tree: Root) => void tree.children.push({type: 'html', value: button})
  expect(render('', {}, {arrangement: 'saved', remark: [add]}).html).toBe('a')
})

test('a tree that was parsed out of sight is refused', () => {
  const front = unified().use(remarkRdx).use(remarkRehype, {allowDangerousHtml: true})
  const back = unified().use(rehypeRaw).use(rehypeRdx)
  expect(() => back.runSync(front.runSync(front.parse(hostile)))).toThrow(/put rehype-raw after/)
})

test('a copy of a frozen processor works the same', () => {
  const frozen = processor().use(rehypeRaw).freeze()
  expect(String(frozen().processSync(`${hostile} <A />`))).toBe(
    '<p>a <a>b</a> <span data-rdx="A"></span></p>'
  )
})
