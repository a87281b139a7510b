import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {readCommonmark} from '../support/shared.js'

const toHtml = (plugins) =>
  unified()
    .use(plugins)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})

const ours = toHtml([remarkRdx])
const remark = toHtml([remarkParse, remarkGfm])
const examples = readCommonmark()

// Two are frontmatter, and two are components.
const meanSomethingElse = [96, 98, 152, 163]

const differing = (read) =>
  examples
    .filter(({markdown}) => read(ours, markdown) !== read(remark, markdown))
    .map(({number}) => number)

test('the CommonMark examples give the HTML of remark with GFM', () => {
  expect(examples).toHaveLength(652)
  const html = (processor, markdown) => String(processor.processSync(markdown))
  expect(differing(html)).toEqual(meanSomethingElse)
})

test('and its tree, where that has all its positions', () => {
  const tree = (processor, markdown) => JSON.stringify(processor.parse(markdown))
  const unplaced = ({markdown}) => {
    const hasGap = (node) => !node.position || node.children?.some(hasGap)
    return hasGap(remark.parse(markdown))
  }
  const expected = [...meanSomethingElse, ...examples.filter(unplaced).map(({number}) => number)]
  expect(differing(tree)).toEqual(expected.sort((a, b) => a - b))
})
