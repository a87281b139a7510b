import Markdoc from '@markdoc/markdoc'
import MarkdownIt from 'markdown-it'
import {marked} from 'marked'
import {renderSync} from 'rdx-core'
import rdxParser from 'rdx-parser'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {markdownToHtml, markdownToMdast} from 'satteri'
import {unified} from 'unified'
import {median, timeEach} from './measure.js'

const remark = unified().use([remarkParse, remarkGfm, remarkMath, remarkFrontmatter]).freeze()
const mdx = remark().use(remarkMdx).freeze()
const rdx = unified().use(remarkRdx).freeze()
const direct = rdx().use(rdxParser).freeze()
const remarkHtml = remark().use(remarkRehype).use(rehypeStringify).freeze()
const markdownIt = new MarkdownIt({html: true, linkify: true})
const satteri = {features: {gfm: true, math: true, frontmatter: true}}
const standard = {errors: 'render', cache: false}
const minimal = {...standard, preset: 'minimal'}

/** Each kind of work, and who does it. Ratios are to the first of a kind. */
const peers = {
  'Text to tree': {
    Markdoc: (text) => Markdoc.parse(text),
    'rdx-parser': (text) => direct.parse(text),
    'markdown-it (tokens)': (text) => markdownIt.parse(text, {}),
    'marked (tokens)': (text) => marked.lexer(text),
    'Sätteri (native)': (text) => readAll(markdownToMdast(text, satteri)),
    'remark-rdx': (text) => rdx.parse(text),
    remark: (text) => remark.parse(text),
    'remark-mdx': (text) => mdx.parse(text)
  },
  'Text to HTML': {
    Markdoc: (text) => Markdoc.renderers.html(Markdoc.transform(Markdoc.parse(text))),
    'rdx-core, minimal': (text) => renderSync(text, minimal),
    'rdx-core, standard': (text) => renderSync(text, standard),
    'markdown-it (not cleaned)': (text) => markdownIt.render(text),
    'marked (not cleaned)': (text) => marked.parse(text),
    'Sätteri (native, not cleaned)': (text) => markdownToHtml(text, satteri),
    'remark (not cleaned)': (text) => remarkHtml.processSync(text)
  }
}

/** Sätteri makes a node's JavaScript object only when that is read. */
function readAll(node) {
  for (const child of node.children ?? []) readAll(child)
  return node.position
}

/** The pages that every peer takes, which leaves out those that MDX refuses. */
export function pagesForAll(pages) {
  const everyone = Object.values(peers).flatMap(Object.values)
  return pages.filter((text) => everyone.every((work) => succeeds(work, text)))
}

export function benchPeers(pages) {
  for (const [kind, group] of Object.entries(peers)) {
    const entries = Object.entries(group).map(([name, work]) => ({name, work, runs: []}))

    // Turn by turn, so that a busy moment of the machine hits all alike.
    for (let round = 0; round < 15; round++) {
      for (const {name, work, runs} of entries) {
        if (round % 5 === 0 || !name.startsWith('remark')) runs.push(timeEach(pages, work))
      }
    }

    console.log(`\n${kind}`)
    for (const {name, runs} of entries) {
      const ratio = (median(runs) / median(entries[0].runs)).toFixed(2).padStart(7)
      console.log(`  ${name.padEnd(30)}${median(runs).toFixed(0).padStart(6)} ms${ratio} ×`)
    }
  }
}

function succeeds(work, text) {
  try {
    work(text)
    return true
  } catch {
    return false
  }
}
