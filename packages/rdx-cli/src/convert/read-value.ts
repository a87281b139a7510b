// Expressions are read, never run: a value is what a literal spells out, or what a name was given.

import type {MemberExpression, Node, ObjectExpression, Program} from 'estree'
import type {RdxValue} from 'remark-rdx'
import {isRecord, isVariablePath} from 'remark-rdx/internal'
import {assetPath} from './paths.js'
import type {Scope} from './scope.js'

/** What is between a pair of braces. */
export type Reading =
  /** Comments at most, or `undefined`. */
  | {type: 'empty'}
  | {type: 'value'; value: RdxValue}
  /** The value is missing if the page does not define it. */
  | {type: 'variable'; path: string; value: RdxValue | undefined}
  | {type: 'code'}

const matterNames = new Set(['frontmatter', 'frontMatter'])

export function readExpression(scope: Scope, program: Program | null | undefined): Reading {
  const [statement] = program?.body ?? []
  if (statement?.type !== 'ExpressionStatement') return {type: 'empty'}
  const {expression} = statement
  if (expression.type === 'Identifier' && expression.name === 'undefined') return {type: 'empty'}

  const value = readValue(scope, expression)
  const path = readPath(scope, expression)
  if (path && isVariablePath(path)) return {type: 'variable', path, value}
  return value === undefined ? {type: 'code'} : {type: 'value', value}
}

/** The value of an expression, or `undefined` if only running it would tell. */
export function readValue(scope: Scope, node: Node): RdxValue | undefined {
  switch (node.type) {
    case 'Literal':
      if ('regex' in node || 'bigint' in node || node.value === Infinity) return
      return node.value
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined
    case 'UnaryExpression': {
      const value = readValue(scope, node.argument)
      if (typeof value !== 'number' || !/^[-+]$/.test(node.operator)) return
      return node.operator === '-' ? -value : value
    }
    case 'ArrayExpression': {
      const items = node.elements.map((item) => (item ? readItem(scope, item) : undefined))
      return items.every((item) => item !== undefined) ? items : undefined
    }
    case 'ObjectExpression':
      return readObject(scope, node)
    case 'ChainExpression':
      return readValue(scope, node.expression)
    case 'MemberExpression':
      return readMember(scope, node)
    case 'Identifier': {
      const binding = scope.bindings.get(node.name)
      if (!binding) return matterNames.has(node.name) ? (scope.matter as RdxValue) : undefined
      return binding.type === 'constant' ? binding.value : readAsset(scope, node)
    }
    default:
      return readAsset(scope, node)
  }
}

/** A value in an array or an object. One that a name gives is a copy, for which there must be room. */
function readItem(scope: Scope, node: Node): RdxValue | undefined {
  if (!/^(?:Identifier|MemberExpression|ChainExpression)$/.test(node.type))
    return readValue(scope, node)
  const value = scope.room > 0 ? readValue(scope, node) : undefined
  scope.room -= JSON.stringify(value)?.length ?? 0
  return scope.room > 0 ? value : undefined
}

function readObject(scope: Scope, node: ObjectExpression): RdxValue | undefined {
  const entries: Array<[string, RdxValue]> = []
  for (const property of node.properties) {
    if (property.type !== 'Property') return
    const key = readKey(property.key, property.computed)
    const value = readItem(scope, property.value)
    if (key === undefined || key === '__proto__' || value === undefined) return
    entries.push([key, value])
  }
  return Object.fromEntries(entries)
}

function readMember(scope: Scope, {object, property, computed}: MemberExpression) {
  const key = readKey(property, computed) ?? ''
  const path = readAsset(scope, object)
  // Bundlers give an image as its URL, or as an object that has it.
  if (path) return key === 'src' || key === 'default' ? path : undefined

  const parent = readValue(scope, object)
  if (typeof parent !== 'object' || parent === null || !Object.hasOwn(parent, key)) return
  return (parent as Record<string, RdxValue>)[key]
}

function readAsset({bindings}: Scope, node: Node): string | undefined {
  const binding = node.type === 'Identifier' ? bindings.get(node.name) : undefined
  if (binding?.type === 'asset') return binding.path
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return
  const [argument] = node.arguments
  if (node.callee.name === 'require' && argument?.type === 'Literal') {
    return assetPath(String(argument.value))
  }
}

function readKey(node: Node, computed: boolean): string | undefined {
  if (node.type === 'Literal') return String(node.value)
  return node.type === 'Identifier' && !computed ? node.name : undefined
}

/** The variable that an expression names. `{$a}` is one already. */
function readPath(scope: Scope, node: Node): string | undefined {
  if (node.type === 'ChainExpression') return readPath(scope, node.expression)
  if (node.type === 'Identifier') {
    const binding = scope.bindings.get(node.name)
    if (binding) return binding.type === 'constant' ? binding.key : undefined
    return matterNames.has(node.name) ? 'frontmatter' : /^\$(.+)/.exec(node.name)?.[1]
  }
  if (node.type !== 'MemberExpression') return

  const path = readPath(scope, node.object)
  const key = readKey(node.property, node.computed)
  const parent = readValue(scope, node.object)
  // A variable has no `length` and no indexes.
  if (!path || !key || key.includes('.') || (parent !== undefined && !isRecord(parent))) return
  return `${path}.${key}`
}
