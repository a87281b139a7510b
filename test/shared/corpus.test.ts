import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRdx from 'remark-rdx'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {checkPositions, withoutPositions} from '../../packages/remark-rdx/test/support/tree.js'
import {descendants} from '../support/descendants.js'
import {readCorpus} from '../support/shared.js'

const rdx = unified().use(remarkRdx).use(remarkStringify)
const mdx = unified().use([remarkParse, remarkGfm, remarkFrontmatter, remarkMdx])
const pages = readCorpus().map((page) => ({...page, tree: rdx.parse(page.text)}))

const isComponent = (node) => /Component$|^mdxJsx/.test(node.type) && /^[A-Z]/.test(node.name ?? '')

/** The components, their nesting and the names of their props. */
function components(node) {
  const inside = (node.children ?? []).map(components).join('')
  if (!isComponent(node)) return inside
  return `<${[node.name, ...node.attributes.map(({name}) => name)].join(' ')}>${inside}</>`
}

function isData(expression) {
  try {
    return !/^\s*["[]/.test(expression) && JSON.parse(expression) !== undefined
  } catch {
    return false
  }
}

const hasJavaScript = ({name, attributes}) =>
  name.includes('.') ||
  attributes.some(
    ({type, value}) => type !== 'mdxJsxAttribute' || (value?.type && !isData(value.value))
  )

test('every page parses, with positions that nest and slice back to the source', () => {
  expect(pages).toHaveLength(398)
  for (const {text, tree} of pages) checkPositions(tree, text)
})

test('pages with no JavaScript in their tags have the components that remark-mdx finds', () => {
  const plain = pages.flatMap((page) => {
    // MDX has no `{#id}` after a heading.
    const theirs = mdx.parse(page.text.replace(/^(#+ .*) \{#[\w-]+\}$/gm, '$1'))
    return descendants(theirs).filter(isComponent).some(hasJavaScript) ? [] : [{...page, theirs}]
  })
  const differing = plain.filter(({tree, theirs}) => components(tree) !== components(theirs))

  expect(plain.length).toBeGreaterThan(330)
  expect(differing.map(({name}) => name)).toEqual([
    // Tags indented in HTML, after a blank line and outside any component, are indented code.
    'mintlify/index.mdx',
    // A tag inside an `export`, which is text here and JavaScript there.
    'mintlify/optimize/pdf-exports.mdx'
  ])
})

test('a page with no error is the same tree after it is written back', () => {
  const clean = pages.filter(({tree}) => !tree.data?.rdxFindings?.some(({fatal}) => fatal))
  expect(clean.length).toBeGreaterThan(330)
  for (const {name, tree} of clean) {
    expect(withoutPositions(rdx.parse(rdx.stringify(tree))), name).toEqual(withoutPositions(tree))
  }
})
