import rdxParser from 'rdx-parser'
import {remarkInclude} from 'rdx-transform'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import type {Blueprint} from './blueprints/blueprint.js'
import {remarkCheckBlueprint} from './blueprints/choose.js'
import {rehypeLayout} from './blueprints/layout.js'
import type {Config} from './config.js'
import {createPipeline, features, type RdxProcessor, withSyntaxOptions} from './pipeline.js'

export type {RdxProcessor}

/** The whole way from text to HTML, for the pages of one blueprint. */
export function assemble(config: Config, blueprint: Blueprint): RdxProcessor {
  const {blueprints, includes, limits, root} = config
  const feature = features(config)
  const reading = [
    ...withSyntaxOptions(remarkRdx, config),
    rdxParser,
    ...feature(blueprints && true, remarkCheckBlueprint, {names: Object.keys(blueprints ?? {})}),
    ...feature(root !== undefined && includes, remarkInclude, {root, limits})
  ]

  return (
    createPipeline(reading, config, blueprint)
      .use(typeof blueprint.layout === 'function' ? [[rehypeLayout, blueprint.layout]] : [])
      // rehype-rdx leaves none of the author's HTML raw, so what is raw here came from a plugin.
      .use(rehypeStringify, {allowDangerousHtml: true})
      .freeze() as unknown as RdxProcessor
  )
}
