import type {Element, Root as HastRoot} from 'hast'
import type {Root as MdastRoot} from 'mdast'
import type {Config} from 'rdx-core'
import {readComponents} from 'rdx-schema/internal'
import {sourceSetPattern} from 'rdx-transform/internal'
import type {Position} from 'unist'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {Kind} from './files.js'

/** An address that an author wrote, with its variables filled in. */
export interface Reference {
  kind: Kind
  url: string
  place: Position
}

/** What a rendered page points at, and what can be pointed at in it. */
export interface Addresses {
  references: Reference[]
  ids: Set<string>
}

/** The notes for that, while the page is rendered. */
interface Survey {
  /** By the element that they are on. */
  references: Map<string, Reference[]>
  ids: Set<string>
  /** The attributes of each component, whose places only the mdast has. */
  attributes: Map<string, Map<string, {place: Position | undefined}>>
}

const surveys = new WeakMap<VFile, Survey>()

/** What was found while `file` was rendered with a config from `withSurvey`. */
export function addressesOf(file: VFile): Addresses {
  const {references, ids} = surveyOf(file)
  // A copy, since the ids of all pages are kept, and a piece of a text keeps the whole in memory.
  return {references: [...references.values()].flat(), ids: structuredClone(ids)}
}

function surveyOf(file: VFile): Survey {
  const survey = surveys.get(file) ?? {references: new Map(), ids: new Set(), attributes: new Map()}
  surveys.set(file, survey)
  return survey
}

/**
 * A config that renders the same, and takes notes. Addresses are read before the site's components
 * and rehype plugins turn them into routes; ids are read after, for those may add some.
 */
export function withSurvey(config: Config): Config {
  const components = Object.entries(config.components ?? {}).map(([name, component]) => {
    if (typeof component !== 'function') return [name, component]
    const noting: typeof component = (props, children, context) => {
      noteElement(context.element, surveyOf(context.file))
      return component(props, children, context)
    }
    return [name, noting]
  })

  return {
    ...config,
    components: Object.fromEntries(components),
    remarkPlugins: [...(config.remarkPlugins ?? []), remarkNoteComponents],
    rehypePlugins: [rehypeNoteElements, ...(config.rehypePlugins ?? []), rehypeNoteIds]
  }
}

function remarkNoteComponents() {
  return (tree: MdastRoot, file: VFile): void => {
    const survey = surveyOf(file)
    for (const {place, attributes} of readComponents(tree)) {
      if (place) survey.attributes.set(keyOf(place), attributes)
      // One that breaks the schema is not rendered, and the links to it are not to blame.
      noteId(attributes.get('id')?.value, survey)
    }
  }
}

function rehypeNoteElements() {
  return (tree: HastRoot, file: VFile): void => {
    visit(tree, 'element', (element) => noteElement(element, surveyOf(file)))
  }
}

function rehypeNoteIds() {
  return (tree: HastRoot, file: VFile): void => {
    visit(tree, 'element', ({tagName, properties}) => {
      noteId(properties.id, surveyOf(file))
      if (tagName === 'a') noteId(properties.name, surveyOf(file))
    })
  }
}

function noteElement({data, properties, position}: Element, survey: Survey): void {
  const props = data?.rdx?.props
  noteId(props?.id, survey)
  // What has no place was made by a component or a plugin, and no author can correct it.
  if (!position || survey.references.has(keyOf(position))) return

  const attributes = props && survey.attributes.get(keyOf(position))
  const references = addresses(props ?? properties).map(
    ([name, url]): Reference => ({
      kind: name === 'href' ? 'link' : 'image',
      url,
      place: attributes?.get(name)?.place ?? position
    })
  )
  if (references.length > 0) survey.references.set(keyOf(position), references)
}

function addresses(props: Record<string, unknown>): Array<[name: string, url: string]> {
  return ['href', 'src', 'poster', 'srcSet'].flatMap((name) => {
    const value = props[name]
    if (typeof value !== 'string') return []
    return (name === 'srcSet' ? sourceSet(value) : [value]).map((url): [string, string] => [
      name,
      url
    ])
  })
}

function sourceSet(value: string): string[] {
  return [...value.matchAll(sourceSetPattern)].map(([, url = '']) => url)
}

function noteId(id: unknown, survey: Survey): void {
  if (typeof id === 'string' || typeof id === 'number') survey.ids.add(String(id))
}

function keyOf({start, end}: Position): string {
  return `${start.line}:${start.column}-${end.line}:${end.column}`
}
