import type {Root} from 'mdast'
import {type Attribute, isVariableAttribute} from 'rdx-ast'
import {isRecord} from 'remark-rdx/internal'
import {typeOf} from '../json.js'

type Fields = Record<string, unknown>

/**
 * Gives a copy of a tree in which the nodes of the RDX AST that the rules read are those of mdast.
 * The tree may be any JSON, so all that is read is checked.
 *
 * @throws If it is neither an RDX AST nor mdast.
 */
export function readAst(input: unknown): {tree: Root; matter: unknown} {
  if (!isRecord(input)) fail('tree', input, 'what `parse` gives, or `JSON.parse` of it')
  if (input.type !== 'root') fail('tree.type', input.type, "`'root'`")
  if (!Array.isArray(input.children)) fail('tree.children', input.children, 'an array')

  const {frontmatter} = input
  if (frontmatter != null && !isRecord(frontmatter)) {
    fail('tree.frontmatter', frontmatter, 'an object or `null`')
  }

  const tree = readNode(input, 'tree', false)
  // A stack of our own, since JSON from elsewhere has no limit on nesting.
  const stack = [{parent: tree, path: 'tree', isHtml: false}]

  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const {parent, path, isHtml} = entry
    if (!('children' in parent)) continue
    parent.children = mapRecords(parent.children, `${path}.children`, (child, path) => {
      const node = readNode(child, path, isHtml)
      stack.push({parent: node, path, isHtml: child.type === 'html'})
      return node
    })
  }
  return {tree: tree as unknown as Root, matter: frontmatter === null ? {} : frontmatter}
}

function readNode(node: Fields, path: string, inHtml: boolean): Fields {
  const type = readString(node, 'type', path)
  const {children = []} = node
  const position = readPosition(node, path)

  // In the RDX AST, HTML has its text in a child.
  if (type === 'html' && 'children' in node) return {type: 'paragraph', children}
  if (type === 'text' || type === 'html') {
    return {type: inHtml ? 'html' : type, value: readString(node, 'value', path)}
  }
  if (type === 'error') return {type: 'rdxError', value: readString(node, 'rawContent', path)}
  if (type !== 'component') return {...node}

  return {
    type: 'rdxFlowComponent',
    name: readString(node, 'name', path),
    attributes: mapRecords(node.attributes, `${path}.attributes`, readAttribute),
    body: node.rawContent == null ? undefined : readString(node, 'rawContent', path),
    children,
    position
  }
}

function readAttribute(attribute: Fields, path: string): Fields {
  const name = readString(attribute, 'name', path)
  const position = readPosition(attribute, path)
  if (attribute.value === undefined) fail(`${path}.value`, undefined, 'a value')

  const typed = attribute as unknown as Attribute
  return isVariableAttribute(typed)
    ? {name, variable: typed.value.path, position}
    : {name, value: typed.value, position}
}

function readPosition({position}: Fields, path: string): unknown {
  if (position == null) return undefined
  if (isRecord(position) && isPoint(position.start) && isPoint(position.end)) return position
  return fail(`${path}.position`, position, 'a `start` and an `end`, with `line` and `column`')
}

function isPoint(point: unknown): boolean {
  return isRecord(point) && typeof point.line === 'number' && typeof point.column === 'number'
}

function readString(fields: Fields, key: string, path: string): string {
  const value = fields[key]
  return typeof value === 'string' ? value : fail(`${path}.${key}`, value, 'a string')
}

function mapRecords(list: unknown, path: string, read: (item: Fields, path: string) => Fields) {
  if (!Array.isArray(list)) fail(path, list, 'an array')
  return list.map((item, index) =>
    isRecord(item) ? read(item, `${path}[${index}]`) : fail(`${path}[${index}]`, item, 'an object')
  )
}

function fail(path: string, value: unknown, expected: string): never {
  const place = path.length > 200 ? `…${path.slice(-200)}` : path
  const found = value === undefined ? 'missing' : `an unexpected ${typeOf(value)}`
  throw new TypeError(
    `Cannot \`validate\` what is neither an RDX AST nor mdast: \`${place}\` is ${found}, expected ${expected}`
  )
}
