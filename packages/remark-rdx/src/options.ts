import {isComponentName} from './grammar/names.js'

/** Bounds on a document. Past one, the parser reports `limit-exceeded`. */
export interface Limits {
  /**
   * The most text, in UTF-8 bytes.
   *
   * @default 5 * 1024 * 1024
   */
  size: number
  /**
   * The deepest nesting of components, Markdown containers and emphasis together, and of JSON.
   *
   * @default 256
   */
  depth: number
  /**
   * The most attributes on one tag.
   *
   * @default 1000
   */
  attributes: number
}

/** Turns the text between the fences into data, or throws. */
type FrontmatterParser = (text: string, fence: '---' | '+++') => unknown

export interface Options {
  /**
   * Components whose body is kept as text, in `body`, and not parsed.
   *
   * @default ['Diagram']
   */
  verbatim?: readonly string[] | undefined
  limits?: Partial<Limits> | undefined
  /**
   * A parser to use in place of YAML. With one, `+++` fences work as well as `---`.
   */
  frontmatter?: FrontmatterParser | undefined
}

export interface Settings {
  verbatim: ReadonlySet<string>
  limits: Limits
  frontmatter: FrontmatterParser | undefined
}

export const defaultLimits: Limits = {size: 5 * 1024 * 1024, depth: 256, attributes: 1000}

/** Fills in the defaults, and throws on an option that cannot be meant. */
export function resolveOptions(options?: Options | null): Settings {
  const {verbatim = ['Diagram'], frontmatter} = options ?? {}
  const limits = {...defaultLimits}

  if (!Array.isArray(verbatim) || !verbatim.every(isComponentName)) {
    throw new TypeError(
      "Expected `verbatim` to be a list of component names, such as `['Diagram']`"
    )
  }
  if (frontmatter !== undefined && typeof frontmatter !== 'function') {
    throw new TypeError('Expected `frontmatter` to be a function from text to data')
  }
  for (const [name, value] of Object.entries(options?.limits ?? {})) {
    if (!Object.hasOwn(limits, name)) {
      throw new TypeError(
        `Unknown limit \`${name}\`, expected \`size\`, \`depth\` or \`attributes\``
      )
    }
    if (value === undefined) continue
    if (typeof value !== 'number' || !(value > 0)) {
      throw new TypeError(`Expected \`limits.${name}\` to be a positive number`)
    }
    limits[name as keyof Limits] = value
  }

  return {verbatim: new Set(verbatim), limits, frontmatter}
}
