import type {Schema} from 'hast-util-sanitize'
import type {VFile} from 'vfile'
import type {Component} from './component.js'

export interface Options {
  /**
   * A component's name to a tag name, or to a function that gives hast, sync or async. A lowercase
   * key overrides that element, and its function gets the element's hast properties as props.
   *
   * @default {}
   */
  components?: Readonly<Record<string, Component | string | undefined>> | undefined
  /**
   * The values of `{$variables}`, or a function of the file that gives them. Frontmatter keys are
   * variables too, bare and under `frontmatter.`; these win. Only own properties are read.
   *
   * @default {}
   */
  variables?: Variables | ((file: VFile) => Variables | undefined) | undefined
  /**
   * What becomes of the HTML that an author wrote: `'sanitize'` keeps what is harmless, `'allow'`
   * keeps it all, `'escape'` shows it as text, and `'strip'` drops the tags and keeps their text.
   * All but `'allow'` also check the URLs in links, images and props.
   *
   * @default 'sanitize'
   */
  html?: 'sanitize' | 'allow' | 'escape' | 'strip' | undefined
  /**
   * `'throw'` fails with one error that lists every RDX error of the file. `'render'` shows each
   * in its place, marked `data-rdx-error`.
   *
   * @default 'throw'
   */
  errors?: 'throw' | 'render' | undefined
  /**
   * Hand the components that `components` does not map to MDX, as JSX nodes, so that the host's
   * own components render them.
   *
   * @default true inside an MDX compiler, and false elsewhere
   */
  jsx?: boolean | undefined
  /**
   * What cleaning keeps besides the defaults, or a function that gets a copy of the default
   * hast-util-sanitize schema and gives the one to use.
   *
   * @default {}
   */
  sanitize?: SanitizeExtension | ((defaults: Schema) => Schema) | undefined
  /**
   * The only elements that Markdown and HTML may give; any other is replaced by its content.
   * Components, and what they render, are not affected.
   *
   * @default undefined (all)
   */
  allowedElements?: readonly string[] | undefined
  /**
   * Elements that are replaced by their content, as those outside `allowedElements` are.
   *
   * @default []
   */
  disallowedElements?: readonly string[] | undefined
}

export type Variables = Readonly<Record<string, unknown>>

/** Additions to the cleaning schema. Attributes go by their hast names, such as `className`. */
export type SanitizeExtension = Pick<Schema, 'attributes' | 'protocols' | 'tagNames'>
