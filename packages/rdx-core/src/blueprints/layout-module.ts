import type {Root} from 'mdast'
import {frontmatterPlace} from 'rdx-transform/internal'
import type {Transformer} from 'unified'
import type {Config} from '../config/config.js'
import type {Blueprint} from './blueprint.js'

/** A layout that is a module is left to a bundler, which has to know its framework. */
const frameworks = {
  react: {
    extensions: ['.tsx', '.jsx'],
    noun: 'a React component',
    hosts: 'next-rdx, or vite-plugin-rdx with React'
  },
  svelte: {
    extensions: ['.svelte'],
    noun: 'a Svelte component',
    hosts: 'vite-plugin-rdx with Svelte'
  },
  astro: {extensions: ['.astro'], noun: 'an Astro component', hosts: 'astro-rdx'}
}

export type Framework = keyof typeof frameworks

export function frameworkOf(path: string): Framework | undefined {
  return (Object.keys(frameworks) as Framework[]).find((name) =>
    frameworks[name].extensions.some((extension) => path.endsWith(extension))
  )
}

/** A config's blueprints, each in its long form, and as `change` gives it. */
export function blueprintsOf(
  {blueprints = {}}: Config,
  change: (blueprint: Blueprint, name: string) => Blueprint = (blueprint) => blueprint
): Record<string, Blueprint> {
  return Object.fromEntries(
    Object.entries(blueprints).map(([name, value]) => [
      name,
      change(typeof value === 'string' ? {layout: value} : value, name)
    ])
  )
}

/** The config for a tool that only checks pages, and so can do without their frames. */
export function withoutLayoutModules(config: Config): Config {
  if (!config.blueprints) return config
  const blueprints = blueprintsOf(config, (blueprint) =>
    typeof blueprint.layout === 'string' ? {...blueprint, layout: undefined} : blueprint
  )
  return {...config, blueprints}
}

/**
 * If the layout is a module, a blueprint that reports an error on each of its pages instead. The
 * pages of other blueprints still render, so that one config can serve several hosts.
 *
 * @param host The framework whose modules would have done.
 */
export function refuseLayoutModule(
  blueprint: Blueprint,
  name: string,
  host?: Framework
): Blueprint {
  const {layout, remarkPlugins = []} = blueprint
  if (typeof layout !== 'string') return blueprint

  const {noun, hosts} = frameworks[frameworkOf(layout) as Framework]
  const fit = host ? `${frameworks[host].noun} or a function` : 'a function'
  const reason = `Cannot render the blueprint \`${name}\` here, since \`${layout.split(/[/\\]/).at(-1)}\` is ${noun}; make its \`layout\` ${fit}, or use ${hosts}`

  function remarkRefuseLayout(): Transformer<Root> {
    return (tree, file) => {
      const place = frontmatterPlace(tree, 'blueprint').position
      file.message(reason, {place, ruleId: 'unsupported-layout', source: 'rdx-core'}).fatal = true
    }
  }
  return {...blueprint, layout: undefined, remarkPlugins: [remarkRefuseLayout, ...remarkPlugins]}
}
