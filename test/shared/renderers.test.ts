// On the corpus, the server HTML of React and of Svelte is the DOM that `render` gives.
import {fromHtml} from 'hast-util-from-html'
import {render} from 'rdx-core'
import {Rdx as ReactRdx} from 'rdx-react'
import {createElement} from 'react'
import {renderToString} from 'react-dom/server'
import {visit} from 'unist-util-visit'
import {beforeAll, expect, test} from 'vitest'
import {readCorpus} from '../support/shared.js'
import {render as renderSvelte, Rdx as SvelteRdx} from '../support/svelte.js'

const pages = readCorpus()
const expected = new Map()

const renderers = {
  React: (source) => renderToString(createElement(ReactRdx, {source})),
  Svelte: (source) => renderSvelte(SvelteRdx, {props: {source}}).body
}

/** The two differences that are meant. They are made to `render`'s side, so each has to be there. */
function withDeliberateDifferences(tree) {
  visit(tree, 'element', (node) => {
    if (node.tagName === 'img') node.properties.loading ??= 'lazy'
    // React refuses text between the parts of a table, where a browser shows none.
    if (/^(colgroup|table|tbody|tfoot|thead|tr)$/.test(node.tagName)) {
      node.children = node.children.filter(({type, value}) => type !== 'text' || value.trim())
    }
  })
  return tree
}

/** Elements, attributes and text. Both frameworks add comments, to guide hydration. */
function toDom({tagName, properties, children: nodes}) {
  const children = []
  for (const node of nodes.filter(({type}) => type !== 'comment')) {
    if (node.type === 'element') children.push(toDom(node))
    else children.push((typeof children.at(-1) === 'string' ? children.pop() : '') + node.value)
  }
  return {tagName, properties, children}
}

const parse = (html) => fromHtml(html, {fragment: true})

beforeAll(async () => {
  for (const {name, text} of pages) {
    const {html} = await render(text, {errors: 'render'})
    expected.set(name, toDom(withDeliberateDifferences(parse(html))))
  }
})

test.for(Object.keys(renderers))('%s gives the DOM of `render`, on every page', (framework) => {
  expect(pages).toHaveLength(398)
  for (const {name, text} of pages) {
    expect(toDom(parse(renderers[framework](text))), name).toEqual(expected.get(name))
  }
})
