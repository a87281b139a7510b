import {expect, test} from 'vitest'
import {bundles, measure} from './support/bundle.js'

const parser = /micromark(?:-core-commonmark|-extension-[\w-]+)?\/|from-markdown|rdx-parser/
const matching = ({files}, pattern) => Object.keys(files).filter((path) => pattern.test(path))

test('rdx-react is at most 1.5 times react-markdown, and has nothing that a browser never runs', async () => {
  const ours = await measure(bundles['rdx-react'])
  const theirs = await measure(bundles['react-markdown and plugins'])

  expect(ours.bytes / theirs.bytes).toBeLessThanOrEqual(1.5)
  expect(
    matching(ours, /\/(?:parse5|mermaid|shiki|katex|hast-util-to-html|estree-util-value[\w-]+)\//)
  ).toEqual([])
  expect(matching(ours, parser)).not.toEqual([])
})

test('rdx-react/tree has no Markdown parser', async () => {
  expect(matching(await measure(bundles['rdx-react/tree']), parser)).toEqual([])
})

test('the modules of build adapters bring no pipeline', async () => {
  const bundle = await measure("export * from 'rdx-react/internal'")
  expect(matching(bundle, /micromark|\/(?:unified|yaml|rehype-rdx)\//)).toEqual([])
})
