import {defineSchema} from 'rdx-schema'
import {isRecord} from 'remark-rdx/internal'
import type {Blueprint} from '../blueprints/blueprint.js'
import {frameworkOf} from '../blueprints/layout-module.js'
import {type Check, type Checks, each, fields, is, oneOf} from './checks.js'
import type {Config} from './config.js'

/** The plugins refuse their own wrong options, by name. */
const checkedByPlugin: Check = () => {}

const boolean = oneOf(true, false)
const depth = oneOf(1, 2, 3, 4, 5, 6)
const object = is('an object', isRecord)
const positive = is('a positive number', (value) => typeof value === 'number' && value > 0)
const string = is('a string', (value) => typeof value === 'string')
const strings = each(string)
const functionOrFalse = is('a function or `false`', (value) => value === false || isFunction(value))
const stringsOrFunction: Check = (value, path) => isFunction(value) || strings(value, path)

// The type sees to it that an option added to a plugin is added here.
const checks: Checks<Config> = {
  abbreviations: feature({definitions: strings}),
  allowedElements: checkedByPlugin,
  blueprints: each(checkBlueprint),
  cache: feature({size: positive, ttl: positive}),
  citations: is(
    'the plugin of `rdx-transform/citations`, or `false`',
    (value) => value === false || isPluggable(value)
  ),
  code: feature({classPrefix: string}),
  components: object,
  crossReferences: boolean,
  diagrams: checkedByPlugin,
  disallowedElements: checkedByPlugin,
  embeds: boolean,
  errors: checkedByPlugin,
  frontmatter: checkedByPlugin,
  glossary: feature({terms: strings, url: string}),
  headingIds: feature({prefix: string, anchors: boolean}),
  highlight: functionOrFalse,
  html: checkedByPlugin,
  includes: boolean,
  index: boolean,
  jsx: is('`false`, since only an MDX compiler can render JSX', (value) => value === false),
  labels: stringsOrFunction,
  limits: object,
  math: functionOrFalse,
  numbering: feature({sections: boolean, perChapter: boolean}),
  preset: oneOf('standard', 'minimal'),
  rehypePlugins: checkPlugins,
  remarkPlugins: checkPlugins,
  root: string,
  sanitize: checkedByPlugin,
  schema: checkSchema,
  standardComponents: boolean,
  target: oneOf('web', 'print'),
  toc: feature({minDepth: depth, maxDepth: depth, numbered: boolean}),
  trans: feature({catalogue: stringsOrFunction}),
  variables: checkedByPlugin,
  verbatim: checkedByPlugin
}

/** Refuses unknown and ill-typed keys. Ignored, a misspelt `disallowedElements` would be a hole. */
export function checkConfig(config: Config): void {
  fields(checks)(config, '')
}

/** On its own, so that the path to a fault is not one through the joined schema. */
function checkSchema(schema: unknown, path: string): void {
  is('a schema object (`loadConfig` in `rdx-core/node` reads a path)', isRecord)(schema, path)
  defineSchema(schema as never)
}

function checkBlueprint(blueprint: unknown, path: string): void {
  const module = 'the path of a `.tsx`, `.jsx`, `.svelte` or `.astro` file'
  const isModule = (value: unknown) => typeof value === 'string' && !!frameworkOf(value)
  if (isModule(blueprint)) return

  is(`an object, or ${module}`, isRecord)(blueprint, path)
  fields<Blueprint>({
    components: object,
    layout: is(`a function, or ${module}`, (value) => isFunction(value) || isModule(value)),
    rehypePlugins: checkPlugins,
    remarkPlugins: checkPlugins
  })(blueprint, path)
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

/** On, off, or on with options. */
function feature(options: Record<string, Check>): Check {
  const kind = is('`true`, `false` or an object', (value) => typeof value === 'boolean')
  return (value, path) => (isRecord(value) ? fields(options) : kind)(value, path)
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function'
}
