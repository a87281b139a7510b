import {isRecord} from 'remark-rdx/internal'

export type Output = 'html' | 'react' | 'svelte'

export interface Options {
  /**
   * Gives each page that needs them the stylesheet and the script of the standard components, and
   * KaTeX's stylesheet.
   *
   * @default true
   */
  assets?: boolean | undefined
  /**
   * The path of the RDX config, from Vite's root.
   *
   * @default the nearest `rdx.config.{ts,js,mjs,json}`
   */
  config?: string | undefined
  /**
   * The files that are read as RDX.
   *
   * @default ['.rdx']
   */
  extensions?: readonly string[] | undefined
  /**
   * What the default export of a document is: a component, or a string of HTML.
   *
   * @default the framework whose Vite plugin is in the config, or else 'html'
   */
  output?: Output | undefined
}

export interface Settings extends Options {
  assets: boolean
  extensions: readonly string[]
}

const checks: Record<keyof Options, [fits: (value: unknown) => boolean, expected: string]> = {
  assets: [(value) => typeof value === 'boolean', '`true` or `false`'],
  config: [(value) => typeof value === 'string', 'the path of a config file'],
  extensions: [
    (value) =>
      Array.isArray(value) && value.length > 0 && value.every((item) => /^(\.\w+)+$/.test(item)),
    "a list such as `['.rdx', '.md']`"
  ],
  output: [
    (value) => value === 'html' || value === 'react' || value === 'svelte',
    "`'html'`, `'react'` or `'svelte'`"
  ]
}

export function resolveOptions(options: Options): Settings {
  if (!isRecord(options)) throw new TypeError('Invalid vite-plugin-rdx options, expected an object')

  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, key)) {
      throw new TypeError(
        `Unknown vite-plugin-rdx option \`${key}\`, expected one of \`${Object.keys(checks).join('`, `')}\`; put RDX's settings in \`rdx.config.ts\``
      )
    }
    const [fits, expected] = checks[key as keyof Options]
    if (value !== undefined && !fits(value)) {
      throw new TypeError(`Invalid vite-plugin-rdx option \`${key}\`, expected ${expected}`)
    }
  }

  const {assets = true, extensions = ['.rdx']} = options as Options
  return {...options, assets, extensions}
}
