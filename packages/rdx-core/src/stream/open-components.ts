import type {Nodes, Parents, Root, RootContent} from 'mdast'
import type {RdxAttribute, RdxComponent, RdxError} from 'remark-rdx'
import {updateSpread} from 'remark-rdx/internal'
import {startOf, withoutPrefixes} from './lines.js'

export interface Closing {
  text: string
  /** The body so far of a verbatim component whose opener ends the text. */
  body: string | undefined
  maxDepth: number
  /** Parses a self-closing tag. */
  readTag(tag: string): RdxComponent | undefined
}

const phrasingParents =
  /^(?:paragraph|heading|tableCell|defListTerm|emphasis|strong|delete|rdxTextComponent)$/

/**
 * Makes a component of each opener whose closer may still come, with all that follows it in its
 * parent. The parser has left such an opener as an error, beside its children.
 */
export function closeComponents(tree: Root, closing: Closing): void {
  close(tree, 0)

  function close(parent: Nodes | undefined, depth: number): void {
    if (!parent || !('children' in parent) || depth >= closing.maxDepth) return
    const children: RootContent[] = parent.children
    const index = children.findIndex(isUnclosed)
    const opener = children[index] as RdxError | undefined
    const component = opener && toComponent(opener, children.slice(index + 1), parent, closing)

    if (component) children.splice(index, children.length, component)
    const last = children.at(-1)
    // What is left open in a component that has been closed is a true error.
    if (component || !last?.type.endsWith('Component')) close(last, depth + 1)

    if (component && 'children' in component) unwrap(component)
    if (component && parent.type === 'listItem') updateSpread(parent, false)
  }
}

function isUnclosed(node: RootContent): boolean {
  return node.type === 'rdxError' && node.ruleId === 'unclosed-tag'
}

function toComponent(
  opener: RdxError,
  children: RootContent[],
  parent: Parents,
  {text, body, readTag}: Closing
): RootContent | undefined {
  const tag = withoutPrefixes(text, startOf(opener), startOf(opener) + opener.value.length)
  const {name, attributes = []} = readTag(`${tag.slice(0, -1)}/>`) ?? {}
  const end = (children.at(-1) ?? opener).position?.end
  if (!name || !opener.position || !end) return undefined

  const position = {start: opener.position.start, end}
  const isInline = phrasingParents.test(parent.type)
  const hasBody = body !== undefined && children.length === 0
  // Half a diagram cannot be drawn, so it shows as its source.
  if (hasBody && name === 'Diagram') {
    return {type: isInline ? 'inlineCode' : 'code', value: body, position}
  }

  return {
    type: isInline ? 'rdxTextComponent' : 'rdxFlowComponent',
    name,
    attributes: attributes.map(({position: _, ...attribute}): RdxAttribute => attribute),
    children,
    ...(hasBody && {body}),
    position
  } as RdxComponent
}

/** `<Note>Mind the` will most likely be closed in this paragraph, and then it holds none. */
function unwrap(component: Parents): void {
  const [only, second] = component.children
  const line = component.position?.start.line
  if (only?.type === 'paragraph' && !second && only.position?.start.line === line) {
    component.children = only.children
  }
}
