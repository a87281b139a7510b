import {createProcessor} from 'rdx-core'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {readCommonmark, readCorpus} from '../support/shared.js'

const core = createProcessor({preset: 'minimal', errors: 'render', cache: false})
const plugins = unified()
  .use(remarkRdx)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeRdx, {errors: 'render'})
  .use(rehypeStringify)

test.each([
  ['the corpus', readCorpus().map(({text}) => text)],
  ['the CommonMark examples', readCommonmark().map(({markdown}) => markdown)]
])('rdx-core writes the HTML that remark-rehype and rehype-stringify do for %s', (_, texts) => {
  expect(texts.length).toBeGreaterThan(300)
  for (const text of texts) {
    const [ours, theirs] = [core, plugins].map((way) =>
      way.stringify(way.runSync(core.parse(text)))
    )
    expect(ours).toBe(theirs)
  }
})
