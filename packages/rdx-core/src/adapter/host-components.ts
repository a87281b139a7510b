import type {Root} from 'hast'
import {isComponentName} from 'remark-rdx/internal'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {chooseBlueprint} from '../blueprints/choose.js'
import type {Config} from '../config.js'

const last = new WeakMap<Config, {key: string; config: Config}>()

/**
 * The config with each of `names` left for the host, unless the config itself renders it. The same
 * names give the same object, for which a processor is made only once.
 */
export function leaveToHost(config: Config, names: readonly string[]): Config {
  // The host's element overrides apply to what the pipeline made, and replace nothing in it.
  const left = names.filter((name) => isComponentName(name)).sort()
  if (left.length === 0) return config

  const key = left.join()
  let entry = last.get(config)
  if (entry?.key !== key) {
    const unmapped = Object.fromEntries(left.map((name) => [name, undefined]))
    entry = {key, config: {...config, components: {...unmapped, ...config.components}}}
    last.set(config, entry)
  }
  return entry.config
}

/**
 * Leaves `data.rdx` on only those components that the host has to provide: one that the config maps
 * to a tag name is rendered already. Gives the names of the standard components that were rendered.
 */
export function settleComponents(tree: Root, file: VFile, config: Config): string[] {
  const {blueprints = {}, root} = config
  const name = chooseBlueprint(Object.keys(blueprints), file.data.matter?.blueprint, file, root)
  const own = {...config.components, ...(name !== undefined && blueprints[name]?.components)}
  const isOwn = (name: string) => Object.hasOwn(own, name) && Boolean(own[name])
  const standard = new Set<string>()

  visit(tree, 'element', ({data, properties: {dataRdx}}) => {
    if (data?.rdx) {
      if (isOwn(data.rdx.name)) delete data.rdx
    } else if (typeof dataRdx === 'string' && !isOwn(dataRdx)) standard.add(dataRdx)
  })
  return [...standard]
}
