import type {RdxAttribute, RdxValue} from '../nodes.js'
import type {Limits} from '../options.js'
import {quote} from '../shared/wording.js'
import {isDeeperThan} from './depth.js'
import {type Fault, limitFault} from './fault.js'
import {leadingAttributeName} from './names.js'
import {invalidVariable} from './reference.js'
import {variablePathSource} from './variable.js'

const plainString = /^([a-zA-Z_][\w-]*)="([^"\\]*)"$/
const primitive = /^(?:true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/
const variable = new RegExp(`^\\$(${variablePathSource})$`)

/** Reads one attribute, as the tag scanner cut it out. */
export function readAttribute(text: string, limits: Limits): RdxAttribute | Fault {
  const [, plainName, plainValue = ''] = plainString.exec(text) ?? []
  if (plainName) return {name: plainName, value: plainValue}

  const name = leadingAttributeName.exec(text)?.[0] ?? ''
  if (name === text) return {name, value: true}
  const value = text.slice(name.length + 1)

  if (/^\s+=|^=\s/.test(text.slice(name.length))) {
    return invalid(`Unexpected space around \`=\` in ${quote(text)}; remove it`)
  }
  if (text[0] === '{') {
    return invalid(`Unexpected ${quote(text)}: RDX has no expressions; write each attribute out`)
  }
  if (name === '' || text[name.length] !== '=') {
    return invalid(
      `Invalid attribute name in ${quote(text)}, expected a letter or \`_\`, ` +
        'then letters, digits, `_` or `-`'
    )
  }

  if (value[0] === '"' || value[0] === "'") return readString(name, value)
  if (value[0] === '{' && value.endsWith('}')) return readBraces(name, value, limits)
  return invalid(
    /^[“”‘’]/.test(value)
      ? `Unexpected curly quotes in ${quote(text)}; use straight ones: \`${name}="…"\``
      : `Unexpected value in ${quote(text)}, expected a string in quotes (\`${name}="…"\`) ` +
          `or a value in braces (\`${name}={2}\`), then a space`
  )
}

function readString(name: string, text: string): RdxAttribute | Fault {
  const mark = text.charAt(0)
  let end = 1
  while (end < text.length && text[end] !== mark) end += text[end] === '\\' ? 2 : 1

  if (end !== text.length - 1) {
    return invalid(
      `Unexpected ${quote(text.slice(end + 1))} after the value of \`${name}\`; ` +
        `put a space between attributes, and write \`\\${mark}\` for a quote inside the value`
    )
  }
  const escaped = mark === '"' ? /\\(["\\])/g : /\\(['\\])/g
  return {name, value: text.slice(1, -1).replace(escaped, '$1')}
}

function readBraces(name: string, text: string, limits: Limits): RdxAttribute | Fault {
  const inside = text.slice(1, -1).trim()
  if (text[1] === '{') return readJson(name, inside, limits)

  if (inside[0] === '$') {
    const path = variable.exec(inside)?.[1]
    return path ? {name, variable: path} : invalidVariable(text)
  }
  if (primitive.test(inside)) {
    const value = /\d/.test(inside) ? Number(inside) : (JSON.parse(inside) as RdxValue)
    if (!isInfinite(value)) return {name, value}
    return invalid(`The number ${quote(inside)} is too large; write it as a string`)
  }

  return invalid(`Unexpected expression ${quote(text)}: RDX runs no code; ${advice(name, inside)}`)
}

function advice(name: string, expression: string): string {
  if (/^["'`]/.test(expression)) return `write a string without braces: \`${name}="…"\``
  if (/^[[{]/.test(expression)) {
    return `write JSON in double braces: \`${name}={{[1, 2]}}\` or \`${name}={{"key": 1}}\``
  }
  return 'write a number, `true`, `false`, `null`, `{$variable}` or `{{JSON}}`'
}

/** `text` is the value less its outer braces: `{"k": 1}`, `{[1]}` or `{ {"k": 1} }`. */
function readJson(name: string, text: string, limits: Limits): RdxAttribute | Fault {
  const isWrapped = /^\{\s*[[{]/.test(text) && text.endsWith('}')
  let value: RdxValue
  let hasInfinity = false

  try {
    value = JSON.parse(isWrapped ? text.slice(1, -1) : text)
    if (text.length > limits.depth && isDeeperThan(value, limits.depth)) {
      return limitFault(limits, 'depth')
    }
    hasInfinity = isInfinite(value)
  } catch {
    return {
      ruleId: 'invalid-json',
      reason:
        `Invalid JSON in \`${name}\`, expected an object or an array with keys and strings in ` +
        `double quotes and no trailing comma, such as \`${name}={{"key": [1, "two"]}}\``
    }
  }

  if (!hasInfinity) return {name, value}
  return {
    ruleId: 'invalid-json',
    reason: `A number in \`${name}\` is too large; write it as a string`
  }
}

function isInfinite(value: RdxValue): boolean {
  if (typeof value === 'number') return !Number.isFinite(value)
  return typeof value === 'object' && value !== null && Object.values(value).some(isInfinite)
}

function invalid(reason: string): Fault {
  return {ruleId: 'invalid-attribute', reason}
}
