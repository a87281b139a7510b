import {createRequire} from 'node:module'
import {Ajv} from 'ajv'
import {parse} from 'rdx-core'
import {validate} from 'rdx-schema'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {descendants} from '../support/descendants.js'
import {readCommonmark, readCorpus} from '../support/shared.js'

const schema = createRequire(import.meta.url)('rdx-ast/schema.json')
const fits = new Ajv({allowUnionTypes: true}).compile(schema)
const pages = readCorpus().map((page) => ({...page, tree: parse(page.text)}))

test('the tree of every page and every CommonMark example fits the JSON Schema', () => {
  const examples = readCommonmark().map(({number, markdown}) => ({
    name: number,
    tree: parse(markdown)
  }))
  expect(pages).toHaveLength(398)
  for (const {name, tree} of [...pages, ...examples]) {
    expect(fits(tree) || fits.errors, String(name)).toBe(true)
  }
})

test('the offsets of every component are those of its bytes', () => {
  for (const {name, text, tree} of pages) {
    const bytes = Buffer.from(text.replace(/^\uFEFF/, ''))
    for (const node of descendants(tree).filter(({type}) => type === 'component')) {
      const source = String(bytes.subarray(node.position.start.offset, node.position.end.offset))
      expect(source.startsWith(`<${node.name}`) && source.endsWith('>'), name).toBe(true)
    }
  }
})

test('`validate` finds the same in the JSON of a page as in its mdast', () => {
  const parser = unified().use(remarkRdx)
  const rules = {
    strict: true,
    components: {
      Note: {self_closing: true},
      Card: {props: {title: {type: 'number', required: true}}},
      Tabs: {allowed_children: ['Card']}
    }
  }
  const found = pages.flatMap(({name, text, tree}) => {
    const lines = validate(JSON.parse(JSON.stringify(tree)), rules).map(String)
    expect(lines, name).toEqual(validate(parser.parse(text), rules).map(String))
    return lines
  })
  expect(found.length).toBeGreaterThan(1000)
})
