import type {Root} from 'hast'
import {isComponentName} from 'remark-rdx/internal'
import {visit} from 'unist-util-visit'
import type {Blueprint} from '../blueprints/blueprint.js'
import {
  blueprintsOf,
  type Framework,
  frameworkOf,
  refuseLayoutModule
} from '../blueprints/layout-module.js'
import type {Config} from '../config/config.js'
import {componentNames} from './component-names.js'

const last = new WeakMap<Config, {key: string; config: Config}>()

/**
 * The config without what the host renders: the layouts that are modules of its framework, their
 * components, and the site's (`names`). A component that the config renders itself stays, unless a
 * blueprint's replaces it. The same names give the same object, whose processor is made only once.
 */
export function leaveToHost(
  config: Config,
  names: readonly string[],
  framework: Framework | undefined
): Config {
  const modules = new Map<string, string[]>()
  for (const [name, {layout}] of Object.entries(blueprintsOf(config))) {
    if (typeof layout === 'string' && frameworkOf(layout) === framework) {
      modules.set(name, componentNames(layout))
    }
  }

  const key = JSON.stringify([names, framework, [...modules]])
  let entry = last.get(config)
  if (entry?.key !== key) {
    const blueprints = blueprintsOf(config, (blueprint, name) => {
      const own = modules.get(name)
      if (!own) return refuseLayoutModule(blueprint, name, framework)
      return {...blueprint, layout: undefined, components: unmap(own, blueprint)}
    })
    const components = unmap(names, config)
    entry = {key, config: {...config, components, blueprints: config.blueprints && blueprints}}
    last.set(config, entry)
  }
  return entry.config
}

function unmap(names: readonly string[], {components}: Blueprint): Blueprint['components'] {
  // The host's element overrides apply to what the pipeline made, and replace nothing in it.
  const left = names.filter((name) => isComponentName(name))
  return {...Object.fromEntries(left.map((name) => [name, undefined])), ...components}
}

/**
 * Leaves `data.rdx` on only those components that the host has to provide: one that `own` maps to
 * a tag name is rendered already. Gives the names of the standard components that were rendered.
 */
export function settleComponents(tree: Root, own: NonNullable<Config['components']>): string[] {
  const isOwn = (name: string) => Object.hasOwn(own, name) && Boolean(own[name])
  const standard = new Set<string>()

  visit(tree, 'element', ({data, properties: {dataRdx}}) => {
    if (data?.rdx) {
      if (isOwn(data.rdx.name)) delete data.rdx
    } else if (typeof dataRdx === 'string' && !isOwn(dataRdx)) standard.add(dataRdx)
  })
  return [...standard]
}
