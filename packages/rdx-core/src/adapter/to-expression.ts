import {unicodeEscape} from 'remark-rdx/internal'

/**
 * What tools look for in a module's text, even inside its strings: the end of a script or a
 * comment, `import.meta.env` and `process.env`, placeholders such as `__VITE_ASSET__`, source map
 * comments, and two old line endings. In JSON, each of these is inside a string.
 */
const sought = /[<\u2028\u2029]|(?<=import|process)\.|_(?=_)|(?<=\*)\/|(?<=URL)=/g

/**
 * A JavaScript expression that gives `value`, as far as JSON can hold it. No text in the value can
 * become code, or be mistaken for it.
 *
 * It is a call of `JSON.parse`. In an object literal, `__proto__` would set the prototype; and the
 * escapes are JSON's, which a bundler that prints the string again does not undo.
 */
export function toExpression(value: unknown): string {
  const json = (JSON.stringify(value, createReplacer()) ?? 'null').replace(sought, unicodeEscape)
  return `/*#__PURE__*/ JSON.parse(${JSON.stringify(json)})`
}

/** Frontmatter can hold what `JSON.stringify` throws at: a big integer, or a YAML alias's cycle. */
function createReplacer() {
  const ancestors: unknown[] = []

  return function (this: unknown, _key: string, value: unknown): unknown {
    if (typeof value === 'bigint') return String(value)
    if (typeof value !== 'object' || value === null) return value
    ancestors.length = ancestors.lastIndexOf(this) + 1
    if (ancestors.includes(value)) return undefined
    ancestors.push(value)
    return value
  }
}
