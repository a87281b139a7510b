import rdxParser from 'rdx-parser'
import {remarkInclude} from 'rdx-transform'
import remarkRdx from 'remark-rdx'
import type {Blueprint} from '../blueprints/blueprint.js'
import {remarkCheckBlueprint} from '../blueprints/choose.js'
import {rehypeLayout} from '../blueprints/layout.js'
import type {Config} from '../config/config.js'
import {rehypeToHtml} from '../html/to-html.js'
import {createPipeline, features, type RdxProcessor, withSyntaxOptions} from './create-pipeline.js'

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

  return createPipeline(reading, config, blueprint)
    .use(typeof blueprint.layout === 'function' ? [[rehypeLayout, blueprint.layout]] : [])
    .use(rehypeToHtml)
    .freeze() as unknown as RdxProcessor
}
