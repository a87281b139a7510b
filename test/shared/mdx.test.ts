import {compile} from '@mdx-js/mdx'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {compilePage} from '../support/mdx.js'
import {readCorpus} from '../support/shared.js'

test.each([
  ['with GFM', [remarkFrontmatter, remarkGfm]],
  ['without GFM', [remarkFrontmatter]]
])(
  'every `.mdx` page compiles to the same module with the plugins, %s',
  async (_, remarkPlugins) => {
    const options = {remarkPlugins, outputFormat: 'program'} as const
    let compiled = 0

    for (const {name, text} of readCorpus()) {
      // MDX has no `{#id}` after a heading.
      const value = text.replace(/^(\s*#+ .*) \{#[\w-]+\}$/gm, '$1')
      const before = await compile({path: name, value}, options)
      const after = await compilePage(value, {...options, path: name})
      expect(String(after), name).toBe(String(before))
      compiled++
    }
    expect(compiled).toBe(398)
  }
)
