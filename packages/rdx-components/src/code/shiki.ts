import type {
  BundledTheme,
  Highlighter,
  LanguageInput,
  ShikiTransformer,
  ThemeRegistrationAny
} from 'shiki'
import type {Highlight} from './plugin.js'

type Theme = BundledTheme | ThemeRegistrationAny

export interface ShikiOptions {
  /**
   * One theme, or two between which the page's `color-scheme` chooses.
   *
   * @default GitHub's high-contrast themes, on the stylesheet's background
   */
  theme?: Theme | {light: Theme; dark: Theme} | undefined
  /** Grammars that Shiki does not have. */
  langs?: LanguageInput[] | undefined
  /** More names for languages, such as `{env: 'dotenv'}`. */
  langAlias?: Readonly<Record<string, string>> | undefined
  /** Shiki's transformers. They get the info string as `meta.__raw`. */
  transformers?: ShikiTransformer[] | undefined
}

const defaultTheme = {
  light: 'github-light-high-contrast',
  dark: 'github-dark-high-contrast'
} as const

const defaultLook = {
  rootStyle: false,
  // The grey of comments is under 4.5:1 on a highlighted or a changed line.
  colorReplacements: {[defaultTheme.light]: {'#66707b': '#4b535d'}}
} as const

/** Makes a `highlight` function. Shiki and each language are imported when code first needs them. */
export function shiki(options?: Readonly<ShikiOptions> | null): Highlight {
  const {theme = defaultTheme, langs = [], langAlias, transformers = []} = options ?? {}
  const aliases = new Map(Object.entries(langAlias ?? {}))
  const isPair = typeof theme === 'object' && 'light' in theme
  const look = {
    ...(isPair
      ? {themes: theme, defaultColor: 'light-dark()', colorsRendering: 'none' as const}
      : {theme}),
    ...(theme === defaultTheme && defaultLook)
  }
  /** By the languages in them that change how others are coloured, as `ts-tags` does `ts`. */
  const highlighters = new Map<string, Promise<Highlighter>>()

  return ({lang, value, meta}) =>
    lang ? highlight(aliases.get(lang) ?? lang, value, meta) : undefined

  async function highlight(name: string, value: string, meta: string | undefined) {
    const {bundledLanguages, createHighlighter, guessEmbeddedLanguages} = await import('shiki')
    const loaders = {...bundledLanguages, rdx: () => import('../grammar/registration.js')}
    const isBundled = (id: string): id is keyof typeof loaders => Object.hasOwn(loaders, id)
    const lowercase = name.toLowerCase()
    // Transformers are of use on plain text too.
    const isText = lowercase === 'ansi' || (transformers.length > 0 && /^te?xt$/.test(lowercase))
    if (!isBundled(lowercase) && !isText && langs.length === 0) return undefined

    // Without its embedded languages, a block would depend on which pages came before it.
    // Shiki misses a name that a space parts from its fence.
    const embedded = guessEmbeddedLanguages(value.replace(/(?<=```|~~~)[ \t]+/g, ''), lowercase)
    const needed = [lowercase, ...embedded].filter(isBundled)
    const grammars = await Promise.all(needed.map((id) => loaders[id]()))
    const injected = grammars.flatMap((module) => module.default).filter(({injectTo}) => injectTo)
    const key = [...new Set(injected.map((grammar) => grammar.name))].sort().join()

    const themes = isPair ? [theme.light, theme.dark] : [theme]
    const loading = highlighters.get(key) ?? createHighlighter({themes, langs, warnings: false})
    highlighters.set(key, loading)
    const highlighter = await loading
    const lang = highlighter.getLoadedLanguages().includes(name) ? name : lowercase

    const missing = needed.filter((id) => !highlighter.getLoadedLanguages().includes(id))
    if (missing.length > 0) await highlighter.loadLanguage(...missing.map((id) => loaders[id]))
    if (!isText && !highlighter.getLoadedLanguages().includes(lang)) return undefined

    return highlighter.codeToHast(value, {
      ...look,
      lang,
      meta: {__raw: meta ?? ''},
      transformers,
      // A longer line stays plain. Shiki's own limit is half a second, which a busy machine
      // reaches on a grammar's first line.
      tokenizeMaxLineLength: 2000,
      tokenizeTimeLimit: 5000
    })
  }
}
