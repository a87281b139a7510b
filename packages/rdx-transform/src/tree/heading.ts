import type {Heading, Root, Text} from 'mdast'
import {addIds, createSlugger, idOf} from './ids.js'
import {lacks} from './inventory.js'
import {setProperties} from './nodes.js'
import {plainText, type VariableReader} from './plain-text.js'
import {walk} from './walk.js'

/** What the transforms know of a heading, before they add a number or an anchor to it. */
interface HeadingInfo {
  text: string
  /** Its id, less any prefix: what an author refers to it by. */
  label: string
  number?: string
}

declare module 'mdast' {
  interface HeadingData {
    rdx?: HeadingInfo | undefined
  }
}

export type NamedHeading = Heading & {data: {rdx: HeadingInfo}}

const explicitId = /\{#([^\s{}]+)\}$/

/** Gives an id to each heading that has not been here before, and lists all of them. */
export function nameHeadings(
  tree: Root,
  readVariable: VariableReader,
  prefix = ''
): NamedHeading[] {
  if (lacks(tree, 'heading')) return []
  const headings: Heading[] = []
  const taken: string[] = []
  walk(tree, (node) => {
    if (node.type === 'heading') headings.push(node)
    addIds(node, taken)
  })
  const fresh = headings.filter(({data}) => !data?.rdx)
  if (fresh.length === 0) return headings as NamedHeading[]

  const written = fresh.map(takeExplicitId)
  const explicit = written.flatMap((id) => (id === undefined ? [] : [prefix + id]))
  const slug = createSlugger([...taken, ...explicit], prefix)

  for (const [index, heading] of fresh.entries()) {
    const text = plainText(heading, readVariable)
    // Another plugin's id stays as it is.
    const given = written[index] ? undefined : idOf(heading)
    const label = written[index] ?? given ?? slug(text)
    setProperties(heading, {id: given ?? prefix + label})
    heading.data = {...heading.data, rdx: {text, label}}
  }
  return headings as NamedHeading[]
}

/** The `id` of `## Title {#id}`, in mdast or in the RDX AST. */
export function findExplicitId(heading: {children: Array<{type: string}>}): string | undefined {
  const last = heading.children.at(-1)
  return last?.type === 'text' ? explicitId.exec((last as Text).value)?.[1] : undefined
}

function takeExplicitId(heading: Heading): string | undefined {
  const id = findExplicitId(heading)
  const last = heading.children.at(-1)
  if (id === undefined || last?.type !== 'text') return undefined

  last.value = last.value.slice(0, -`{#${id}}`.length).trimEnd()
  if (last.value === '') heading.children.pop()
  return id
}
