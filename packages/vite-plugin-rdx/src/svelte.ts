import {existsSync, readdirSync} from 'node:fs'
import {basename, join} from 'node:path'
import {relativePath} from 'rdx-core/adapter'
import type {ResolvedConfig} from 'vite'
import {idPattern, type Part} from './ids.js'

interface SvelteApi {
  filter?: {id: {include: unknown[]; exclude: unknown[]}}
}

interface KitApi {
  options?: {extensions: string[]; kit: {files: {routes: string}}}
}

/**
 * Has Svelte's plugin compile those modules of a document that are components and no others,
 * whatever its own `extensions` are. Its plugins all share this filter.
 */
export function shareWithSvelte(config: ResolvedConfig, extensions: readonly string[]): void {
  const filter = apiOf<SvelteApi>(config, 'vite-plugin-svelte:config')?.filter
  if (!filter) {
    throw new Error(
      'vite-plugin-rdx needs @sveltejs/vite-plugin-svelte 6 or later to make Svelte components; add `svelte()` or `sveltekit()` to `plugins`'
    )
  }

  const plain: Part[] = ['metadata', 'html']
  if (config.command === 'build') plain.push('entry')
  filter.id.include.push(idPattern(extensions))
  filter.id.exclude.push(...plain.map((part) => idPattern(extensions, part)))
}

/** SvelteKit passes over a page with an extension that it was not told of, and says nothing. */
export function checkRoutes(config: ResolvedConfig, extensions: readonly string[]): void {
  const options = apiOf<KitApi>(config, 'vite-plugin-sveltekit-setup')?.options
  const unlisted = extensions.filter((extension) => !options?.extensions.includes(extension))
  if (!options || unlisted.length === 0 || !existsSync(options.kit.files.routes)) return

  const {routes} = options.kit.files
  const page = readdirSync(routes, {recursive: true, encoding: 'utf8'}).find(
    (path) => /^\+page[.@]/.test(basename(path)) && unlisted.some((end) => path.endsWith(end))
  )
  if (!page) return

  const list = [...options.extensions, ...unlisted].join("', '")
  config.logger.warn(
    `${relativePath(config.root, join(routes, page))}: warning: SvelteKit ignores this page; set \`extensions: ['${list}']\` in its config [ignored-route]`
  )
}

function apiOf<Api>(config: ResolvedConfig, name: string): Api | undefined {
  return config.plugins.find((plugin) => plugin.name === name)?.api
}
