import Markdoc from '@markdoc/markdoc'
import MarkdownIt from 'markdown-it'
import {renderSync} from 'rdx-core'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const remark = unified().use([remarkParse, remarkGfm, remarkMath, remarkFrontmatter]).freeze()
const mdx = remark().use(remarkMdx).freeze()
const rdx = unified().use(remarkRdx).freeze()
const remarkHtml = remark().use(remarkRehype).use(rehypeStringify).freeze()
const markdownIt = new MarkdownIt({html: true, linkify: true})
const minimal = {preset: 'minimal', errors: 'render', cache: false}

/** Each kind of work, and who does it. Ratios are to the first of a kind. */
export const peers = {
  'Text to tree': {
    'remark-mdx': (text) => mdx.parse(text),
    'remark-rdx': (text) => rdx.parse(text),
    remark: (text) => remark.parse(text),
    Markdoc: (text) => Markdoc.parse(text)
  },
  'Text to HTML': {
    'remark (not cleaned)': (text) => remarkHtml.processSync(text),
    'rdx-core, minimal': (text) => renderSync(text, minimal),
    Markdoc: (text) => Markdoc.renderers.html(Markdoc.transform(Markdoc.parse(text))),
    'markdown-it (not cleaned)': (text) => markdownIt.render(text)
  }
}
