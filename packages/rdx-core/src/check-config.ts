import {isRecord} from 'remark-rdx/internal'
import type {Config} from './config.js'
import {describe} from './values.js'

/** Throws if the value at `path` is wrong. */
type Check = (value: unknown, path: string) => void

/** remark-rdx and rehype-rdx refuse their own wrong options, by name. */
const checkedByPlugin: Check = () => {}

// The type sees to it that an option added to a plugin is added here.
const checks: Record<keyof Config, Check> = {
  allowedElements: checkedByPlugin,
  components: checkedByPlugin,
  disallowedElements: checkedByPlugin,
  errors: checkedByPlugin,
  frontmatter: checkedByPlugin,
  headingIds: oneOf(true, false),
  html: checkedByPlugin,
  jsx: is('`false`, since only an MDX compiler can render JSX', (value) => value === false),
  limits: is('an object', isRecord),
  preset: oneOf('standard', 'minimal'),
  rehypePlugins: checkPlugins,
  remarkPlugins: checkPlugins,
  sanitize: checkedByPlugin,
  schema: is('a schema object (`loadConfig` in `rdx-core/node` reads a path)', isRecord),
  variables: checkedByPlugin,
  verbatim: checkedByPlugin
}

/** Refuses unknown and ill-typed keys. Ignored, a misspelt `disallowedElements` would be a hole. */
export function checkConfig(config: Config): void {
  is('an object', isRecord)(config, '')

  for (const [key, value] of Object.entries(config)) {
    if (!Object.hasOwn(checks, key)) {
      fail(key, `unknown key, expected one of \`${Object.keys(checks).join('`, `')}\``)
    }
    if (value !== undefined) checks[key as keyof Config](value, key)
  }
}

function checkPlugins(list: unknown, path: string): void {
  is('an array', Array.isArray)(list, path)
  for (const [index, entry] of (list as unknown[]).entries()) {
    is('an imported plugin, or `[plugin, options]`', isPluggable)(entry, `${path}[${index}]`)
  }
}

function isPluggable(value: unknown): boolean {
  if (isRecord(value)) return 'plugins' in value || 'settings' in value
  return typeof (Array.isArray(value) ? value[0] : value) === 'function'
}

function oneOf(...values: unknown[]): Check {
  return is(`one of ${values.map(describe).join(', ')}`, (value) => values.includes(value))
}

function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!test(value)) fail(path, `expected ${expected}, not ${describe(value)}`)
  }
}

function fail(path: string, reason: string): never {
  throw new TypeError(`Invalid config${path && ` at \`${path}\``}: ${reason}`)
}
