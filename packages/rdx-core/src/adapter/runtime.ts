// What the modules of `writePage` need, on a server and in browsers. It is not public: each adapter
// passes it on from a runtime entry of its own.
import {findMissing} from '../view/missing.js'
import type {ViewElement, ViewRoot} from '../view/nodes.js'

/** A module of the site, with its path for messages. */
interface SiteModule {
  path: string
  exports: {components?: unknown; default?: unknown}
}

/** The `page` of a document's module, as far as it is read here. */
export interface Page {
  /** The document's name, for messages. */
  path: string
  tree: ViewRoot
  /** The standard components that are HTML already. */
  standard: string[]
  /** The site's `rdx-components` file, and the one to suggest if it has none. */
  site: SiteModule
  blueprint: SiteModule | undefined
}

/**
 * The layout of a page, and its components: the site's, then its blueprint's, then `given`.
 *
 * @throws If a component of the document is none of these.
 */
export function preparePage<Component>(
  {path, tree, standard, site, blueprint}: Page,
  given: Readonly<Record<string, Component | undefined>> | undefined
): {Layout: Component | undefined; components: Record<string, Component>} {
  const Layout = blueprint?.exports.default as Component | undefined
  if (blueprint && !Layout) {
    throw new TypeError(`Expected the blueprint ${blueprint.path} to \`export default\` its layout`)
  }

  const own = blueprint && 'components' in blueprint.exports ? componentsOf(blueprint) : {}
  const components: Record<string, Component> = Object.fromEntries(
    [componentsOf(site), own, given ?? {}]
      .flatMap((table) => Object.entries(table))
      .filter(([, component]) => component)
  )

  const files = blueprint ? `${site.path} or ${blueprint.path}` : site.path
  const faults = findMissing(tree, components).map(
    ({name, place = path}) =>
      `${place}: error: Nothing provides the component \`<${name}>\`; correct the name, add it to \`components\` in ${files}, or pass it in the \`components\` prop [missing-component]`
  )
  if (faults.length > 0) throw new Error(faults.join('\n'))

  for (const name of standard.filter((name) => Object.hasOwn(components, name))) {
    console.warn(
      `${path}: warning: The standard \`<${name}>\` is used, since yours was not known when this was compiled; write \`${name}\` as a key of \`components\` in ${files} itself [ignored-component]`
    )
  }
  return {Layout, components}
}

function componentsOf({path, exports: {components}}: SiteModule): object {
  if (typeof components === 'object' && components !== null) return components
  // To a server component, each export of a client module is a function.
  const advice =
    typeof components === 'function'
      ? ", with no 'use client'; put that in each interactive component's own file"
      : ''
  throw new TypeError(`Expected ${path} to \`export const components = {…}\`${advice}`)
}

/** What importing an image gives: in Vite its address, and in Next its size too. */
type Imported = string | {src: string; width: number; height: number}

/** Points each `img` in a tree whose `src` is in `images` at that bundled file. */
export function withImages(tree: ViewRoot, images: Array<[string, Imported]>): ViewRoot {
  const bySource = new Map<unknown, Imported>(images)

  function visit(node: ViewRoot | ViewElement): void {
    for (const child of node.children) if (child.type === 'element') visit(child)
    if (node.type !== 'element' || node.tagName !== 'img') return

    const {properties} = node
    const image = bySource.get(properties.src)
    if (!image) return
    properties.src = typeof image === 'string' ? image : image.src
    if (typeof image !== 'string' && !properties.width && !properties.height) {
      Object.assign(properties, {width: image.width, height: image.height})
    }
  }

  visit(tree)
  return tree
}
