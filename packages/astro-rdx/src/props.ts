import type {Properties, Root} from 'hast'
import {find, html} from 'property-information'
import {allowedProps, whyReserved} from 'remark-rdx/internal'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'

/** No attribute of a tag has a colon, but a key of an object may, and a component may spread it. */
const directive = /^(?:class|client|define|is|server|set|transition):/
const astroAttribute = /^(?:slot$|data-astro-)/i

/** Takes from each component the props that a document may not set, with a warning. */
export function removeReservedProps(tree: Root, file: VFile): Root {
  visit(tree, 'element', ({data, position: place}) => {
    if (!data?.rdx) return
    const {name, props} = data.rdx
    const onRemove = (key: string, why: string) => {
      const reason = `Removed \`${key}\` from \`<${name}>\`, since ${why}; use another name`
      file.message(reason, {place, ruleId: 'removed-prop', source: 'astro-rdx'})
    }

    data.rdx.props = allowedProps(props, onRemove, whyRefused)
  })
  return tree
}

/** An element's properties as an Astro template would write them, for a component in its place. */
export function toAttributes(properties: Properties): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(properties).flatMap(([property, value]) => {
      const {attribute, commaSeparated} = find(html, property)
      if (value === undefined || value === null || value === false) return []
      if (directive.test(attribute)) return []
      return [[attribute, Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : value]]
    })
  )
}

function whyRefused(name: string, nested = false): string | undefined {
  const ownedByAstro = directive.test(name) || (!nested && astroAttribute.test(name))
  return ownedByAstro ? 'Astro keeps that name for itself' : whyReserved(name, nested)
}
