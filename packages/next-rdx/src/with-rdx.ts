import {fileURLToPath} from 'node:url'

export interface Options {
  /**
   * Gives each page that needs them the stylesheet and the script of the standard components, and
   * KaTeX's stylesheet.
   *
   * @default true
   */
  assets?: boolean | undefined
  /**
   * The path of the RDX config, from the project's folder.
   *
   * @default the nearest `rdx.config.{ts,js,mjs,json}`
   */
  config?: string | undefined
}

/** The part of Next's config that is changed here. Next's own type would need Next installed. */
interface NextConfig {
  pageExtensions?: string[]
  turbopack?: {rules?: Record<string, unknown>}
  webpack?: ((config: WebpackConfig, context: unknown) => unknown) | null
}

interface WebpackConfig {
  module: {rules: unknown[]}
}

const defaultExtensions = ['tsx', 'ts', 'jsx', 'js']

/** Matches what `*.rdx` does, under a key that leaves a site's own `*.rdx` rule alone. */
const glob = '*.{rdx,rdx}'

/** The files have these names both in their packages and in the bundle of `unified-rdx`. */
const scriptFiles = {client: 'rdx-components-static.js', mermaid: 'next-rdx-mermaid.js'}

/**
 * Adds `.rdx` pages and imports to a Next config, which may also be a function or a promise.
 * Everything else in the config stays.
 */
export function withRdx<Config extends object = object>(
  nextConfig?: Config,
  options?: Options
): Config
export function withRdx(nextConfig: object = {}, options: Options = {}): object {
  checkOptions(options)
  if (typeof nextConfig === 'function') {
    return async (...parameters: unknown[]) => withRdx(await nextConfig(...parameters), options)
  }
  if (nextConfig instanceof Promise) return nextConfig.then((config) => withRdx(config, options))
  return extend(nextConfig, options)
}

function extend(nextConfig: NextConfig, options: Options): NextConfig {
  const {pageExtensions = defaultExtensions, turbopack, webpack} = nextConfig
  const loader = {
    // The file has this name both in this package and in the bundle of `unified-rdx`.
    loader: fileURLToPath(new URL('next-rdx-loader.js', import.meta.url)),
    // Turbopack refuses `undefined`, which JSON cannot hold.
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  }
  const scripts = Object.entries(scriptFiles).map(([script, file]) => ({
    file,
    loaders: [{...loader, options: {script}}]
  }))

  return {
    ...nextConfig,
    // A site that lists `page.rdx` has chosen which `.rdx` files are pages.
    pageExtensions: pageExtensions.some((extension) => /(?:^|\.)rdx$/.test(extension))
      ? pageExtensions
      : [...pageExtensions, 'rdx'],
    turbopack: {
      ...turbopack,
      rules: {
        ...turbopack?.rules,
        [glob]: {loaders: [loader], as: '*.js'},
        ...Object.fromEntries(scripts.map(({file, loaders}) => [file, {loaders}]))
      }
    },
    webpack(webpackConfig, context) {
      // Not through Next's compiler: there is no JSX, and that takes any module for a client's.
      webpackConfig.module.rules.push({test: /\.rdx$/, use: [loader]})
      for (const {file, loaders: use} of scripts) {
        // Before Next's compiler, which has to see `'use client'`.
        webpackConfig.module.rules.push({
          test: (path: string) => path.endsWith(file),
          enforce: 'pre',
          use
        })
      }
      return webpack ? webpack(webpackConfig, context) : webpackConfig
    }
  }
}

function checkOptions(options: Options): void {
  for (const [key, value] of Object.entries(options)) {
    if (key !== 'assets' && key !== 'config') {
      throw new TypeError(
        `Unknown next-rdx option \`${key}\`, expected \`assets\` or \`config\`; put RDX's settings in \`rdx.config.ts\``
      )
    }
    if (key === 'assets' && value !== undefined && typeof value !== 'boolean') {
      throw new TypeError('Invalid next-rdx option `assets`, expected `true` or `false`')
    }
    if (key === 'config' && value !== undefined && typeof value !== 'string') {
      throw new TypeError('Invalid next-rdx option `config`, expected the path of a config file')
    }
  }
}
