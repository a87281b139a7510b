import type {Config} from './config.js'
import {describe, isRecord} from './values.js'

/** Throws if the value at `path` is wrong. */
type Check = (value: unknown, path: string) => void

const isFunction = (value: unknown) => typeof value === 'function'
const isString = (value: unknown) => typeof value === 'string'

const names = list(is('a string', isString))
const objectOrFunction = is('an object or a function', (v) => isRecord(v) || isFunction(v))
const plugins = list(
  is('an imported plugin, or `[plugin, options]`', (value) =>
    Array.isArray(value) ? isFunction(value[0]) : isFunction(value) || isPreset(value)
  )
)

// The types see to it that an option added to a plugin is added here.
const checks = shape<Config>({
  allowedElements: names,
  components: record(is('a tag name or a function', (v) => isString(v) || isFunction(v))),
  disallowedElements: names,
  errors: oneOf('throw', 'render'),
  frontmatter: is('a function', isFunction),
  headingIds: oneOf(true, false),
  html: oneOf('sanitize', 'allow', 'escape', 'strip'),
  limits: is('an object', isRecord),
  preset: oneOf('standard', 'minimal'),
  rehypePlugins: plugins,
  remarkPlugins: plugins,
  sanitize: objectOrFunction,
  schema: is('a schema object (`loadConfig` in `rdx-core/node` reads a path)', isRecord),
  variables: objectOrFunction,
  verbatim: names
})

/** Refuses unknown and ill-typed keys. Ignored, a misspelt `disallowedElements` would be a hole. */
export function checkConfig(config: unknown): asserts config is Config {
  checks(config, '')
}

function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!test(value)) fail(path, `expected ${expected}, not ${describe(value)}`)
  }
}

function oneOf(...values: unknown[]): Check {
  return is(`one of ${values.map(describe).join(', ')}`, (value) => values.includes(value))
}

function list(check: Check): Check {
  return (value, path) => {
    is('an array', Array.isArray)(value, path)
    for (const [index, item] of (value as unknown[]).entries()) check(item, `${path}[${index}]`)
  }
}

function record(check: (value: unknown, path: string, key: string) => void): Check {
  return (value, path) => {
    is('an object', isRecord)(value, path)
    for (const [key, item] of Object.entries(value as object)) {
      if (item !== undefined) check(item, path ? `${path}.${key}` : key, key)
    }
  }
}

function shape<Fields>(fields: Record<keyof Fields, Check>): Check {
  const known = new Map<string, Check>(Object.entries(fields))
  const keys = [...known.keys()].map((key) => `\`${key}\``).join(', ')

  return record((value, path, key) => {
    const check = known.get(key) ?? fail(path, `unknown key, expected one of ${keys}`)
    check(value, path)
  })
}

function isPreset(value: unknown): boolean {
  return isRecord(value) && ('plugins' in value || 'settings' in value)
}

function fail(path: string, reason: string): never {
  throw new TypeError(`Invalid config${path && ` at \`${path}\``}: ${reason}`)
}
