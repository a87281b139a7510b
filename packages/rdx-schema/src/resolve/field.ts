import {excerpt, isRecord} from 'remark-rdx/internal'
import {didYouMean, suggest} from '../suggest.js'
import {alternatives, describeValue, type Path, pathText} from '../wording.js'

/** A value somewhere in a schema. Reading it as what it is not throws, with the path to it. */
export class Field {
  readonly value: unknown
  readonly path: Path

  constructor(value: unknown, path: Path = []) {
    this.value = value
    this.path = path
  }

  get present(): boolean {
    return this.value !== undefined
  }

  fail(reason: string): never {
    const where = this.path.length > 0 ? ` at \`${excerpt(pathText(this.path), 200)}\`` : ''
    throw Object.assign(new Error(`Invalid schema${where}: ${reason}`), {path: this.path})
  }

  expected(what: string): never {
    this.fail(`expected ${what}, not ${describeValue(this.value)}`)
  }

  /** Fails for a word that is none of `known`. */
  unknown(what: string, word: string, known: readonly string[]): never {
    const suggestion = suggest(word, known)
    this.fail(
      suggestion === undefined
        ? `unknown ${what}, expected ${alternatives(known)}`
        : `unknown ${what}; ${didYouMean(suggestion)}`
    )
  }

  boolean(): boolean | undefined {
    const {value} = this
    return value === undefined || typeof value === 'boolean'
      ? value
      : this.expected('`true` or `false`')
  }

  string(): string {
    return typeof this.value === 'string' ? this.value : this.expected('a string')
  }

  items(): Field[] {
    if (!Array.isArray(this.value)) this.expected('an array')
    return Array.from(this.value, (item, index) => new Field(item, [...this.path, index]))
  }

  entries(): Array<[string, Field]> {
    if (!isRecord(this.value)) this.expected('an object')
    return Object.entries(this.value).map(([key, item]) => [
      key,
      new Field(item, [...this.path, key])
    ])
  }

  /** An object that has no keys but these, each in camelCase or in snake_case. */
  fields<Key extends string>(keys: readonly Key[]): Record<Key, Field> {
    const fields = new Map(keys.map((key) => [key, new Field(undefined, [...this.path, key])]))

    for (const [written, field] of this.entries()) {
      const key =
        keys.find((key) => key === written || snakeCase(key) === written) ??
        field.unknown('key', written, written.includes('_') ? keys.map(snakeCase) : keys)

      if (!field.present) continue
      if (fields.get(key)?.present) {
        field.fail(`\`${key}\` and \`${snakeCase(key)}\` are the same key; keep one`)
      }
      fields.set(key, field)
    }
    return Object.fromEntries(fields) as Record<Key, Field>
  }
}

function snakeCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
}
