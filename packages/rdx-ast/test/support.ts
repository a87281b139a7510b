import {readFileSync} from 'node:fs'
import {Ajv} from 'ajv'
import {fromMdast} from 'rdx-ast'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'

const parser = unified().use(remarkRdx)
const schemaFile = new URL('../schema.json', import.meta.url)
const ajv = new Ajv({allowUnionTypes: true})

export const schema = JSON.parse(readFileSync(schemaFile, 'utf8'))
export const fitsSchema = ajv.compile(schema)

/** Every tree of every test has to fit the JSON Schema. */
export function checked(tree) {
  if (!fitsSchema(tree)) throw new Error(ajv.errorsText(fitsSchema.errors))
  return tree
}

export const parse = (text: string) => checked(fromMdast(parser.parse(text), text))

/** Without positions. */
export const bare = (node) =>
  JSON.parse(JSON.stringify(node, (key, value) => (key === 'position' ? undefined : value)))

/** The trees of display formulas in one document. No Markdown is parsed, so any text will do. */
export function formulas(values: string[], macros = {}, check = checked) {
  const yaml = {type: 'yaml', value: JSON.stringify({'math-macros': macros})}
  const children = [yaml, ...values.map((value) => ({type: 'math', value}))]
  return check(fromMdast({type: 'root', children}, '')).children.map(({tree}) => tree)
}

export const formula = (value: string, macros = {}) => formulas([value], macros)[0]

/** A formula on one line: `frac(a 2 auto)`. A row is in braces, and an error is `!` and its text. */
export function show(value): string {
  if (typeof value !== 'object') return String(value)
  if (Array.isArray(value)) return `[${value.map(show).join(' ')}]`

  const {type = '', ...fields} = value
  if (type === 'ident' || type === 'number') return fields.value
  if (type === 'operator') return fields.symbol
  if (type === 'error') return `!${fields.raw}`
  if (type === 'row' && !fields.smash) return `{${fields.children.map(show).join(' ')}}`
  return `${type}(${Object.values(fields).map(show).join(' ')})`
}
