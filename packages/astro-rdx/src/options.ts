import {isComponentName, isRecord} from 'remark-rdx/internal'

export interface Options {
  /**
   * Gives each page that needs them the stylesheet and the script of the standard components, and
   * KaTeX's stylesheet.
   *
   * @default true
   */
  assets?: boolean | undefined
  /**
   * The components of every document, by their names there. A lowercase name, such as `a` or `h2`,
   * overrides that element, and the name of a standard component replaces that. A string is short for `{from}`.
   *
   * @default {}
   */
  components?: Record<string, string | ComponentSource> | undefined
  /**
   * The path of the RDX config, from the project's folder.
   *
   * @default the nearest `rdx.config.{ts,js,mjs,json}`
   */
  config?: string | undefined
}

export interface ComponentSource {
  /** A path from the project's folder that starts with a dot, an alias, or a package. */
  from: string
  /**
   * The export that is the component.
   *
   * @default 'default'
   */
  export?: string | undefined
  /**
   * Makes a framework component an island. `'visible'` is `client:visible`, and
   * `{only: 'react'}` is `client:only="react"`.
   *
   * @default no script is sent
   */
  client?: 'load' | 'idle' | 'visible' | ClientDirective | undefined
}

type ClientDirective =
  {media: string} | {only: string} | {idle: {timeout: number}} | {visible: {rootMargin: string}}

export interface Settings {
  assets: boolean
  components: Map<string, ComponentSource>
  config: string | undefined
}

const plainDirectives = ['load', 'idle', 'visible']
const valueDirectives = ['media', 'only', 'idle', 'visible']

export function resolveOptions(options: Options): Settings {
  checkKeys(options, 'options', ['assets', 'components', 'config'])
  const {assets = true, components = {}, config} = options
  if (typeof assets !== 'boolean') fail('assets', '`true` or `false`')
  if (config !== undefined && typeof config !== 'string') fail('config', 'the path of a file')
  if (!isRecord(components)) fail('components', 'an object of names and paths')

  const entries = Object.entries(components)
  const sources = new Map(entries.map(([name, from]) => [name, source(name, from)]))
  return {assets, config, components: sources}
}

function source(name: string, value: string | ComponentSource): ComponentSource {
  const path = `components.${name}`
  if (!isComponentName(name) && !/^[a-z][a-z\d-]*$/.test(name)) {
    fail(path, 'the name of a component, such as `Notice`, or of an element, such as `a`')
  }
  if (typeof value === 'string') return source(name, {from: value})

  if (typeof value?.from !== 'string' || !value.from) {
    fail(path, "a path such as './src/components/Notice.astro', or `{from: path}`; not an import")
  }
  checkKeys(value, path, ['from', 'export', 'client'])
  if (value.export !== undefined && !/^[\p{ID_Continue}$]+$/u.test(value.export)) {
    fail(`${path}.export`, 'the name of an export')
  }
  if (value.client !== undefined && !isDirective(value.client)) {
    fail(`${path}.client`, "'load', 'idle', 'visible', `{media: query}` or `{only: framework}`")
  }
  if (value.client !== undefined && value.from.endsWith('.astro')) {
    fail(path, 'a framework component, since an Astro component has no `client`')
  }
  return value
}

function isDirective(client: unknown): boolean {
  if (!isRecord(client)) return plainDirectives.includes(client as string)
  return valueDirectives.includes(Object.keys(client).join())
}

function checkKeys(object: unknown, path: string, known: string[]): void {
  if (!isRecord(object)) fail(path, 'an object')
  const unknown = Object.keys(object).find((key) => !known.includes(key))
  if (unknown === undefined) return
  fail(
    path,
    `only \`${known.join('`, `')}\`, not \`${unknown}\`; RDX's own settings go in \`rdx.config.ts\``
  )
}

export function fail(path: string, expected: string): never {
  throw new TypeError(`Invalid astro-rdx \`${path}\`, expected ${expected}`)
}
