// What a reader gets from a page in either language: its words, and its components with their
// nesting and props. It shares no code with `rdx convert`, so that it can judge that.

import rehypeRaw from 'rehype-raw'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {descendants} from './descendants.js'

const mdx = unified().use([remarkParse, remarkGfm, remarkFrontmatter, remarkMdx])
const rdx = unified().use(remarkRdx)

const text = (value) => ({type: 'text', value})
const children = (state, node) => state.all(node)
const block = (state, node) => [text(' '), ...state.all(node), text(' ')]

/** @param locate Gives the path that an imported page is included by, if it is included. */
export function readMdx(source: string, locate = (path): string | undefined => path) {
  // MDX has no `{#id}` after a heading. Outside a fence, this reads as the same text.
  const tree = mdx.parse(source.replace(/^(#+ .*) \{(#[\w-]+)\}$/gm, '$1 ⟦$2⟧'))
  const statements = descendants(tree)
    .filter(({type}) => type === 'mdxjsEsm')
    .flatMap(({data}) => data.estree.body)
  const pages = new Map(
    statements
      .filter(({source}) => source?.value.endsWith('.mdx'))
      .flatMap(({source, specifiers}) =>
        specifiers
          .filter(({type}) => type === 'ImportDefaultSpecifier')
          .map(({local}) => [local.name, locate(source.value)?.replace(/mdx$/, 'rdx')])
      )
  )

  function component(node) {
    if (!/^mdxJsx/.test(node.type) || !/^[A-Z]/.test(node.name ?? '')) return
    if (pages.get(node.name)) return {name: 'Include', props: {src: pages.get(node.name)}}
    const props = node.attributes.map(({name, value}) => [
      name === 'className' ? 'class' : name,
      value?.data ? literal(value.data.estree.body[0].expression) : (value ?? true)
    ])
    return {name: node.name.replaceAll('.', ''), props: Object.fromEntries(props)}
  }

  function expression(_, node) {
    const inside = node.data.estree.body[0]?.expression
    if (!inside) return []
    // That is no JavaScript, but the end of a directive: `:::tip{icon="heart"}`.
    return text(inside.type === 'AssignmentExpression' ? `{${node.value}}` : `${literal(inside)}`)
  }

  const words = wordsOf(tree, {
    mdxjsEsm: () => [],
    mdxJsxFlowElement: block,
    mdxJsxTextElement: (state, node) => (separates(node.name) ? block : children)(state, node),
    mdxFlowExpression: expression,
    mdxTextExpression: expression
  })
  return {
    words: words.map((word) => word.replace(/⟦(.*)⟧/, '{$1}')),
    components: componentsOf(tree, component)
  }
}

export function readRdx(source: string) {
  const file = new VFile(source)
  const tree = rdx.runSync(rdx.parse(file), file)

  function component({type, name, attributes}) {
    if (!type.endsWith('Component')) return
    const props = attributes.map(({name, value, variable}) => [
      name,
      variable ? file.data.matter[variable] : value
    ])
    return {name, props: Object.fromEntries(props)}
  }

  return {
    errors: descendants(tree).filter(({type}) => type === 'rdxError'),
    words: wordsOf(tree, {rdxFlowComponent: block, rdxTextComponent: block}),
    components: componentsOf(tree, component)
  }
}

/** Whether an element stands between words. */
const separates = (name) => /^(?:[A-Z].*|br|details|div|h\d|img|p|summary)$/.test(name ?? '')

/** HTML is parsed as a browser would, so Markdown that it has swallowed shows as other words. */
function wordsOf(tree, handlers) {
  const toHast = unified().use(remarkRehype, {allowDangerousHtml: true, handlers}).use(rehypeRaw)
  const read = (node) => {
    if (node.type === 'text') return node.value
    const inside = (node.children ?? []).map(read).join('')
    return separates(node.tagName) ? ` ${inside} ` : inside
  }
  return read(toHast.runSync(tree)).split(/\s+/).filter(Boolean)
}

function componentsOf(node, component) {
  const inside = (node.children ?? []).flatMap((child) => componentsOf(child, component))
  const found = component(node)
  return found ? [{...found, inside}] : inside
}

function literal(node) {
  if (node.type === 'Literal') return node.value
  if (node.type === 'TemplateLiteral' && node.quasis.length === 1)
    return node.quasis[0].value.cooked
  if (node.type === 'ArrayExpression') return node.elements.map(literal)
  if (node.type !== 'ObjectExpression') throw new Error(`Code went unreported: ${node.type}`)
  return Object.fromEntries(
    node.properties.map(({key, value}) => [key.name ?? key.value, literal(value)])
  )
}
