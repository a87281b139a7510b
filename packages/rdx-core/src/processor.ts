import type {Root as HastRoot} from 'hast'
import type {Root as MdastRoot} from 'mdast'
import rdxSchema from 'rdx-schema'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {type Processor, unified} from 'unified'
import {checkConfig} from './check-config.js'
import type {Config} from './config.js'
import {rehypeHeadingIds} from './heading-ids.js'
import {rehypeToc} from './toc.js'

type RdxProcessor = Processor<MdastRoot, MdastRoot, HastRoot, HastRoot, string>

const defaultConfig: Config = {}
const processors = new WeakMap<Config, RdxProcessor>()

/**
 * The frozen unified processor for a config. It is made once for each config object, so a change
 * to that object afterwards is not seen. A wrong config or schema throws.
 */
export function createProcessor(config: Config = defaultConfig): RdxProcessor {
  let processor = processors.get(config)
  if (!processor) {
    checkConfig(config)
    processor = assemble(config)
    processors.set(config, processor)
  }
  return processor
}

function assemble(config: Config): RdxProcessor {
  const {
    verbatim,
    limits,
    frontmatter,
    schema,
    preset,
    headingIds = preset !== 'minimal',
    remarkPlugins = [],
    rehypePlugins = [],
    ...rehypeOptions
  } = config

  return (
    unified()
      .use(remarkRdx, {verbatim, limits, frontmatter})
      .use(schema ? [[rdxSchema, schema]] : [])
      .use(remarkPlugins)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeRdx, rehypeOptions)
      .use(headingIds ? [rehypeHeadingIds] : [])
      .use(rehypePlugins)
      .use(rehypeToc)
      // rehype-rdx leaves none of the author's HTML raw, so what is raw here came from a plugin.
      .use(rehypeStringify, {allowDangerousHtml: true})
      .freeze() as unknown as RdxProcessor
  )
}
