import type {Root} from 'mdast'
import type {Parser} from 'unified'
import type {VFile} from 'vfile'
import type {Config} from '../config/config.js'
import {ParseCache} from './parse-cache.js'

/** For the configs that parse alike, so that one made for each request gets hits too. */
const shared = new Map<string, ParseCache>()

/** Puts the cache that `config` asks for behind the `parse` of a frozen processor made from it. */
export function withCache<Processor extends {parser: Parser<Root> | undefined}>(
  processor: Processor,
  config: Config
): Processor {
  const {parser} = processor
  if (!parser || config.cache === false) return processor
  const cache = cacheFor(config)

  processor.parser = (text, file) => {
    if (hasState(file)) return parser(text, file)
    const path = file.path ? `${file.cwd}\0${file.path}` : ''
    const known = cache.get(text, path)
    if (known) return known

    const tree = parser(text, file)
    return hasState(file) ? tree : cache.set(text, path, tree)
  }
  return processor
}

function cacheFor(config: Config): ParseCache {
  const options = typeof config.cache === 'object' ? config.cache : {}
  if (mayParseItsOwnWay(config)) return new ParseCache(options)

  const key = JSON.stringify([options.size, options.ttl, config.verbatim, config.limits])
  const cache = shared.get(key) ?? new ParseCache(options)
  shared.set(key, cache)
  return cache
}

/** Any plugin can add syntax, or replace the parser. */
function mayParseItsOwnWay(config: Config): boolean {
  const {frontmatter, blueprints, citations, remarkPlugins, rehypePlugins} = config
  return Boolean(
    frontmatter || blueprints || citations || remarkPlugins?.length || rehypePlugins?.length
  )
}

/** What a parser reads from a file, or leaves on it, is not in the text or in the tree. */
function hasState({data, messages}: VFile): boolean {
  return messages.length > 0 || Object.keys(data).length > 0
}
