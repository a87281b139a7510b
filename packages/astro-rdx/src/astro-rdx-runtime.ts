// Runs in the site's server bundle, called by the module of each document. It imports nothing, so
// that it works on any adapter, and with the very copy of Astro that renders the page.
import type {ComponentPart, ElementPart, LayoutProps, Part} from './page.js'

type Components = Record<string, unknown>
type Props = Record<string, unknown>

/** What `astro/compiler-runtime` exports for compiled templates. */
interface Astro {
  createComponent(
    factory: (result: unknown, props: {components?: Components}) => unknown,
    moduleId: string
  ): unknown
  maybeRenderHead(result: unknown): unknown
  render(strings: TemplateStringsArray, ...values: unknown[]): unknown
  renderComponent(
    result: unknown,
    name: string,
    component: unknown,
    props: object,
    slots: Record<string, () => unknown>
  ): unknown
  unescapeHTML(html: string): unknown
}

interface Page {
  data: Omit<LayoutProps, 'frontmatter'>
  parts: Part[]
  components: Components
  /** The standard components that are HTML already. */
  standard: string[]
  scripts: unknown[]
  images: {src: string}[]
  Image: unknown
  /** The frontmatter's, which takes the place of the blueprint's. */
  Layout: unknown
  blueprint: {default: unknown; components?: Components} | undefined
}

interface State extends Page {
  astro: Astro
  result: unknown
}

/** The Astro component of a document. For generated modules only. */
export function createContent(astro: Astro, page: Page): unknown {
  const {data, blueprint, Layout = blueprint?.default} = page

  return astro.createComponent((result, props) => {
    const given = [blueprint?.components, props.components]
      .flatMap((table) => Object.entries(table ?? {}))
      .filter(([, component]) => component)
    const components = Object.assign(
      Object.create(null),
      page.components,
      Object.fromEntries(given)
    )
    const state: State = {...page, astro, result, components}
    // Before anything is written, or the answer would be half a page with a status of 200.
    failOnMissing(state)
    warnOfIgnored(state)
    const content = () => renderContent(state)

    if (Layout) {
      const frontmatter = {...data.metadata, file: data.file, url: data.url}
      return astro.render`${astro.renderComponent(result, 'Layout', Layout, {...data, frontmatter}, {default: content})}`
    }
    const charset = data.url === undefined ? '' : astro.unescapeHTML('<meta charset="utf-8">')
    return astro.render`${charset}${astro.maybeRenderHead(result)}${content()}`
  }, data.file)
}

function renderContent(state: State): unknown {
  const scripts = state.scripts.map((script) => call('Script', script, {}, [], state))
  return state.astro.render`${renderParts(state.parts, state)}${scripts}`
}

/** Writes runs of plain elements as one string, since Astro buffers each value on its own. */
function renderParts(parts: Part[], state: State): unknown {
  const values: unknown[] = []
  let html = ''

  function add(part: Part): void {
    if (typeof part === 'string') {
      html += part
    } else if (!('open' in part) || part.image !== undefined || state.components[part.name]) {
      values.push(state.astro.unescapeHTML(html), renderPart(part, state))
      html = ''
    } else {
      html += part.open
      part.children.forEach(add)
      html += part.close
    }
  }

  parts.forEach(add)
  return state.astro.render`${[...values, state.astro.unescapeHTML(html)]}`
}

function renderPart(part: ElementPart | ComponentPart, state: State): unknown {
  // A module renders many times, and a component may change what it is given.
  const props = structuredClone(part.props)
  const component = state.components[part.name]
  const image = 'image' in part ? state.images[part.image] : undefined

  if (!image) return call(part.name, component, props, part.children, state)
  if (!component && !hasPixelSize(props)) {
    return call('img', 'img', {...props, src: image.src}, [], state)
  }
  return call('img', component ?? state.Image, {alt: '', ...props, src: image}, [], state)
}

/** Astro would read a width of `50%` as 50 pixels. */
function hasPixelSize({width = 1, height = 1}: Props): boolean {
  return [width, height].every((size) => /^[1-9]\d{0,3}$/.test(String(size)))
}

function call(name: string, component: unknown, props: Props, children: Part[], state: State) {
  const slots = children.length > 0 ? {default: () => renderParts(children, state)} : {}
  return state.astro.renderComponent(state.result, name, component, props, slots)
}

function warnOfIgnored({data, standard, components}: State): void {
  for (const name of standard.filter((name) => components[name])) {
    console.warn(
      `${data.file}: warning: The standard \`<${name}>\` is used, since \`<Content>\` gives its ` +
        'own too late; add one to `components` in `rdx()`, which `<Content>` can then replace [ignored-component]'
    )
  }
}

function failOnMissing({parts, components}: State): void {
  const findMissing = (part: Part): ComponentPart[] => {
    if (typeof part === 'string') return []
    const inside = part.children.flatMap(findMissing)
    return 'open' in part || components[part.name] ? inside : [part, ...inside]
  }

  const missing = parts.flatMap(findMissing)
  const [first] = missing
  if (!first) return

  const lines = missing.map(
    ({name, file, line, column}) =>
      `${file}:${line}:${column}: error: Nothing provides the component \`<${name}>\`; correct ` +
      'the name, or add it to `components` in `rdx()`, in a blueprint or on `<Content>` [missing-component]'
  )
  const message = lines.join('\n')
  // No `file` in `loc`: see `forOverlay`.
  const loc = {line: first.line, column: first.column}
  throw Object.assign(new Error(message), {name: 'RdxError', loc, stack: `RdxError: ${message}`})
}
