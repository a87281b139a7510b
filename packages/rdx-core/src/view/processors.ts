import type {Options as RehypeRdxOptions} from 'rehype-rdx'
import {isComponentName} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {checkConfig} from '../config/check-config.js'
import type {Config} from '../config/config.js'
import type {RdxProcessor} from '../pipeline/create-pipeline.js'
import {isEqual} from './equal.js'
import type {ViewOptions} from './props.js'
import {rememberHighlights} from './remember-highlights.js'

export type CreateProcessor = (config: Config) => RdxProcessor

export interface Setup {
  /** All that it was made from. */
  key: {create: CreateProcessor; options: ViewOptions; provided: string[]}
  config: Config
  processor: RdxProcessor
}

/** Variables go with the file, so that new values need no new processor, and none keeps a user's. */
export const variablesOf = new WeakMap<VFile, RehypeRdxOptions['variables']>()

/** Most recently used first. A page has many documents and few configs, and so has a server. */
let recent: Setup[] = []
const maxRecent = 16

/** The processor for some options. Props are new objects at each render, so equal ones share it. */
export function findSetup(key: Setup['key'], last: Setup | undefined): Setup {
  if (last && isEqual(last.key, key)) return last

  const setup = recent.find((other) => isEqual(other.key, key)) ?? createSetup(key)
  recent = [setup, ...recent.filter((other) => other !== setup)].slice(0, maxRecent)
  return setup
}

function createSetup(key: Setup['key']): Setup {
  const {create, options, provided} = key
  const {cache, highlight} = options
  checkConfig(options)

  const config: Config = {
    ...options,
    // With no function, the host's win over the standard ones and are left in the tree.
    components: Object.fromEntries(
      provided.filter(isComponentName).map((name) => [name, undefined])
    ),
    errors: 'render',
    highlight: highlight && cache !== false ? rememberHighlights(highlight) : highlight,
    sanitize: withCustomTags(options.sanitize, provided),
    variables(file) {
      const variables = variablesOf.get(file)
      return typeof variables === 'function' ? variables(file) : variables
    }
  }
  return {key, config, processor: create(config)}
}

/** A custom element that the host renders is allowed: it would mean nothing if it were cleaned away. */
function withCustomTags(sanitize: Config['sanitize'], provided: string[]): Config['sanitize'] {
  const tags = provided.filter((name) => /^[a-z].*-/.test(name))
  if (tags.length === 0) return sanitize

  const add = <Schema extends {tagNames?: string[] | null | undefined}>(schema: Schema) => ({
    ...schema,
    tagNames: [...(schema.tagNames ?? []), ...tags]
  })
  return typeof sanitize === 'function' ? (schema) => add(sanitize(schema)) : add(sanitize ?? {})
}
