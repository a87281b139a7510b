import type {Root as HastRoot} from 'hast'
import type {Root as MdastRoot} from 'mdast'
import {
  createComponents,
  embeds as embedsSchema,
  rehypeCode,
  rehypeMath,
  standard
} from 'rdx-components'
import rdxSchema, {type Schema} from 'rdx-schema'
import * as transform from 'rdx-transform'
import {remarkInventory} from 'rdx-transform/internal'
import {rehypeRdxWithoutMdx} from 'rehype-rdx/internal'
import {type Pluggable, type PluggableList, type Plugin, type Processor, unified} from 'unified'
import type {Blueprint} from '../blueprints/blueprint.js'
import type {Config} from '../config/config.js'
import {rehypeHeadingIds} from '../headings/ids.js'
import {rehypeToc} from '../headings/toc.js'
import {remarkToHast} from '../html/to-hast.js'
import {rehypeHoldFaults} from '../stream/hold-faults.js'

export type RdxProcessor = Processor<MdastRoot, MdastRoot, HastRoot, HastRoot, string>

/**
 * The steps from mdast to hast. It imports no parser and no compiler, so that a browser that needs
 * neither gets neither.
 *
 * @param reading The plugins that come before the schema: first of all, a form of remark-rdx.
 */
export function createPipeline(
  reading: PluggableList,
  config: Config,
  blueprint: Omit<Blueprint, 'layout'> = {}
): RdxProcessor {
  const {labels, math, highlight} = config
  const {html, errors, variables, sanitize, allowedElements, disallowedElements} = config
  const feature = features(config)
  const joined = schemasOf(config)
  const components = {
    ...(hasStandard(config) && createComponents(config)),
    ...config.components,
    ...blueprint.components
  }
  const remarkPlugins = [...(config.remarkPlugins ?? []), ...(blueprint.remarkPlugins ?? [])]
  const rehypePlugins = [...(config.rehypePlugins ?? []), ...(blueprint.rehypePlugins ?? [])]

  return unified()
    .use(reading)
    .use(joined.length > 0 ? [[rdxSchema, joined.length > 1 ? {extends: joined} : joined[0]]] : [])
    .use(remarkPlugins.filter((entry) => !isRemarkRehype(entry)))
    .use(transforms(config))
    .use(toHast([...remarkPlugins, ...rehypePlugins]))
    .use(rehypeRdxWithoutMdx, {
      components,
      html,
      errors,
      variables,
      sanitize,
      allowedElements,
      disallowedElements
    })
    .use(feature(config.headingIds, rehypeHeadingIds, {}))
    .use(math ? [[rehypeMath, {math}]] : [])
    .use(
      feature(config.code ?? (highlight ? true : undefined), rehypeCode, {
        highlight: highlight || undefined,
        labels
      })
    )
    .use(rehypeHoldFaults)
    .use(rehypePlugins.filter((entry) => !isRemarkRehype(entry)))
    .use(rehypeToc, typeof config.toc === 'object' ? config.toc : {}) as unknown as RdxProcessor
}

/** The schemas that pages are checked against. A later one wins. */
export function schemasOf(config: Config): Schema[] {
  const own = hasStandard(config) ? [standard, config.embeds && embedsSchema] : []
  return [...own, config.schema].filter((schema) => !!schema)
}

function hasStandard({standardComponents, preset}: Config): boolean {
  return standardComponents ?? preset !== 'minimal'
}

/** A config lists remark-rehype to give it options. It then takes the place of our own. */
function toHast(plugins: PluggableList): PluggableList {
  const [plugin = remarkToHast, options] = [plugins.findLast(isRemarkRehype)].flat()
  return [[plugin as Plugin<[object]>, {...Object(options), allowDangerousHtml: true}]]
}

function isRemarkRehype(entry: Pluggable): boolean {
  const [plugin] = [entry].flat()
  return typeof plugin === 'function' && plugin.name === 'remarkRehype'
}

/** In the order in which they need each other: what is left out is not numbered, cited or listed. */
function transforms(config: Config): PluggableList {
  const {target, variables, labels} = config
  const feature = features(config)

  const steps = [
    ...feature(target && true, transform.remarkTarget, {target}),
    ...feature(config.trans, transform.remarkTrans, {}),
    ...feature(config.headingIds, transform.remarkHeadingIds, {variables}),
    ...feature(config.numbering, transform.remarkNumbering, {variables}),
    ...feature(config.glossary, transform.remarkGlossary, {variables}),
    ...feature(config.index, transform.remarkIndex, {variables}),
    ...feature(config.crossReferences, transform.remarkCrossReferences, {variables, labels}),
    ...feature(config.abbreviations, transform.remarkAbbreviations, {target}),
    ...(config.citations ? [config.citations] : []),
    // Contents need ids, so they would give the headings some.
    ...feature(
      config.toc ?? (config.headingIds === false ? false : undefined),
      transform.remarkToc,
      {variables}
    )
  ]
  return steps.length > 1 ? [remarkInventory, ...steps] : steps
}

/** Makes the function that gives a plugin if its key, or else the preset, says so. */
export function features({preset}: Config) {
  return (key: boolean | object | undefined, plugin: object, shared: object): PluggableList => {
    if (!(key ?? preset !== 'minimal')) return []
    return [[plugin as Plugin<[object]>, {...shared, ...(typeof key === 'object' && key)}]]
  }
}

/** A form of remark-rdx, with the options that a config has for it. */
export function withSyntaxOptions(remarkRdx: object, config: Config): PluggableList {
  const {verbatim, limits, frontmatter} = config
  return [[remarkRdx as Plugin<[object]>, {verbatim, limits, frontmatter}]]
}
