import {fileURLToPath} from 'node:url'

export interface Options {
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

function extend(nextConfig: NextConfig, {config}: Options): NextConfig {
  const {pageExtensions = defaultExtensions, turbopack, webpack} = nextConfig
  const loader = {
    // The file has this name both in this package and in the bundle of `unified-rdx`.
    loader: fileURLToPath(new URL('next-rdx-loader.js', import.meta.url)),
    // Turbopack refuses `undefined`, which JSON cannot hold.
    options: config === undefined ? {} : {config}
  }

  return {
    ...nextConfig,
    // A site that lists `page.rdx` has chosen which `.rdx` files are pages.
    pageExtensions: pageExtensions.some((extension) => /(?:^|\.)rdx$/.test(extension))
      ? pageExtensions
      : [...pageExtensions, 'rdx'],
    turbopack: {
      ...turbopack,
      rules: {...turbopack?.rules, [glob]: {loaders: [loader], as: '*.js'}}
    },
    webpack(webpackConfig, context) {
      // Not through Next's compiler: there is no JSX, and that takes any module for a client's.
      webpackConfig.module.rules.push({test: /\.rdx$/, use: [loader]})
      return webpack ? webpack(webpackConfig, context) : webpackConfig
    }
  }
}

function checkOptions(options: Options): void {
  for (const [key, value] of Object.entries(options)) {
    if (key !== 'config') {
      throw new TypeError(
        `Unknown next-rdx option \`${key}\`, expected \`config\`; put RDX's settings in \`rdx.config.ts\``
      )
    }
    if (value !== undefined && typeof value !== 'string') {
      throw new TypeError('Invalid next-rdx option `config`, expected the path of a config file')
    }
  }
}
