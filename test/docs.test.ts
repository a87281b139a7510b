import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {h} from 'hastscript'
import {renderSync} from 'rdx-core'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'

const root = join(import.meta.dirname, '..')
const parser = unified().use(remarkRdx)
const read = (path) => parser.parse(readFileSync(join(root, path), 'utf8'))
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
const fences = (tree, lang) => descendants(tree).filter((node) => node.lang === lang)

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`)
].filter((path) => path.endsWith('.md'))

test.for(pages)('%s links to files and headings that exist', (path) => {
  const links = descendants(read(path)).filter(
    ({type, url}) => type === 'link' && !/^\w+:/.test(url)
  )

  for (const {url} of links) {
    const [file, id] = url.split('#')
    const target = join(root, file ? join(dirname(path), file) : path)
    expect(existsSync(target), url).toBe(true)
    if (!id) continue
    const {html} = renderSync(readFileSync(target, 'utf8'), {errors: 'render'})
    expect(html.includes(` id="${id}"`), url).toBe(true)
  }
})

test('the examples of the language have no fault', () => {
  const examples = ['README.md', 'docs/language.md'].flatMap((path) => fences(read(path), 'rdx'))
  expect(examples.length).toBeGreaterThan(10)
  for (const {value} of examples) expect(parser.parse(value).data, value).toBeUndefined()
})

describe('docs/rules.md', () => {
  const page = read('docs/rules.md')
  const config = {
    errors: 'render',
    limits: {depth: 4},
    variables: {site: {name: 'Tides'}},
    schema: {
      ...JSON.parse(fences(page, 'json')[0].value),
      frontmatter: z.object({title: z.string().optional()})
    },
    components: {
      Chart({max, rows}, _, context) {
        if (max < 0) throw new RangeError('`max` is negative')
        if (rows?.length === 0) context.warn('There are no rows')
        return h('figure')
      }
    }
  }
  const ruleIds = ({value}) => renderSync(value, config).messages.map(({ruleId}) => ruleId)

  const rules = []
  for (const node of page.children) {
    if (node.depth === 3) rules.push({id: node.children[0].value})
    if (node.lang === 'rdx') rules.at(-1)[node.meta] = node
  }

  test.for(rules)(
    '$id has a wrong example that gives it, and a right one that is clean',
    (rule) => {
      expect(ruleIds(rule.wrong)).toContain(rule.id)
      expect(ruleIds(rule.right)).toEqual([])
    }
  )
})
