import type * as Mdast from 'mdast'
import type {} from 'mdast-util-math'
import type {RdxComponent} from 'remark-rdx'
import {isLoose, parseFenceInfo} from 'remark-rdx/internal'
import {convertAttribute} from './attribute.js'
import type {Container, Image, Link, Node, Position} from './nodes.js'
import type {State} from './state.js'

type Unplaced<Each = Node> = Each extends Node ? Omit<Each, 'position'> : never

/** Gives the node less its position, or `undefined` for one that the AST leaves out. */
type Handler<From> = (node: From, state: State, position: Position) => Unplaced | undefined

type Handlers = {[Type in keyof Mdast.RootContentMap]: Handler<Mdast.RootContentMap[Type]>}

const handlers: Handlers & {toml: Handler<unknown>} = {
  blockquote: container('blockquote'),
  break: () => ({type: 'text', value: '\n', hard: true}),
  code,
  definition: () => undefined,
  defList: container('definition_list'),
  defListDescription: container('definition_description'),
  defListTerm: container('definition_term'),
  delete: container('strikethrough'),
  emphasis: container('emphasis'),
  footnoteDefinition: (node, state, position) => ({
    type: 'footnote_definition',
    label: footnoteLabel(node, state),
    children: convertChildren(node, state, position)
  }),
  footnoteReference: (node, state) => ({
    type: 'footnote_reference',
    label: footnoteLabel(node, state),
    children: []
  }),
  heading: (node, state, position) => ({
    type: 'heading',
    depth: node.depth,
    children: convertChildren(node, state, position)
  }),
  html: (node, state, position) => ({
    type: 'html',
    children: convertChildren({children: [{...node, type: 'text'}]}, state, position)
  }),
  image,
  imageReference: image,
  inlineCode: ({value, lang}) => ({
    type: 'code_inline',
    // CommonMark makes a space of a line ending in a code span; mdast leaves that to its readers.
    value: value.replace(/\r\n?|\n/g, ' '),
    ...(lang && {lang})
  }),
  inlineMath: ({value}, state) => ({type: 'math_inline', ...formula(value, state, false)}),
  link,
  linkReference: link,
  list,
  listItem: (node, state, position) => ({
    type: 'list_item',
    ...(typeof node.checked === 'boolean' && {checked: node.checked}),
    children: convertChildren(node, state, position)
  }),
  math: ({value, label}, state) => ({
    type: 'math_display',
    ...formula(value, state, true),
    ...(label && {label})
  }),
  paragraph: container('paragraph'),
  rdxCitation: ({keys}) => ({
    type: 'citation',
    keys: keys.map(({id, prefix, locator}) => ({
      id,
      ...(prefix && {prefix}),
      ...(locator && {locator})
    }))
  }),
  rdxCrossRef: ({target}) => ({type: 'cross_ref', target}),
  rdxError: ({message, value}, state) => ({type: 'error', message, rawContent: state.text(value)}),
  rdxFlowComponent: component,
  rdxTextComponent: component,
  rdxVariable: ({path}) => ({type: 'variable', path}),
  strong: container('strong'),
  table: (node, state, position) => ({
    type: 'table',
    ...(node.align && {align: [...node.align]}),
    children: convertChildren(node, state, position)
  }),
  tableCell: container('table_cell'),
  tableRow: container('table_row'),
  text: ({value}, state) => ({type: 'text', value: state.text(value)}),
  thematicBreak: () => ({type: 'thematic_break', children: []}),
  toml: () => undefined,
  yaml: () => undefined
}

export function convertChildren(
  parent: Pick<Mdast.Parent, 'children'>,
  state: State,
  {start}: Position
): Node[] {
  const nodes: Node[] = []

  for (const child of parent.children) {
    const handler = Object.hasOwn(handlers, child.type) ? handlers[child.type] : unknown
    const position = state.position(child.position, start)
    const node = (handler as Handler<Mdast.RootContent>)(child, state, position)
    if (node) nodes.push(Object.assign(node, {position}))
  }
  return nodes
}

function container(type: Container['type']): Handler<Mdast.Parent> {
  return (node, state, position) => ({type, children: convertChildren(node, state, position)})
}

function code({value, lang, meta}: Mdast.Code, state: State): Unplaced {
  const {variables, ...info} = parseFenceInfo(meta, value)
  // The flag is ours, so to the specification it is a part of the rest.
  if (variables) info.meta = info.meta ? `${info.meta} variables` : 'variables'
  return {
    type: 'code_block',
    value: value && `${state.text(value)}\n`,
    ...(lang && {lang}),
    ...info
  }
}

function component(node: RdxComponent, state: State, position: Position): Unplaced {
  return {
    type: 'component',
    name: node.name,
    isInline: node.type === 'rdxTextComponent',
    attributes: node.attributes.map((attribute) => convertAttribute(attribute, state, position)),
    children: convertChildren(node, state, position),
    ...(node.body !== undefined && {rawContent: state.text(node.body)})
  }
}

function list(node: Mdast.List, state: State, position: Position): Unplaced {
  const children = convertChildren(node, state, position)

  for (const item of isLoose(node) ? [] : children) {
    if (item.type !== 'list_item') continue
    item.children = item.children.flatMap((block) =>
      block.type === 'paragraph' ? block.children : block
    )
  }
  return node.ordered
    ? {type: 'list', ordered: true, start: node.start ?? 1, children}
    : {type: 'list', ordered: false, children}
}

function link(node: Mdast.Link | Mdast.LinkReference, state: State, position: Position): Unplaced {
  return {
    type: 'link',
    ...destination(node, state),
    children: convertChildren(node, state, position)
  }
}

function image(node: Mdast.Image | Mdast.ImageReference, state: State): Unplaced {
  const alt = node.alt && {alt: state.text(node.alt)}
  return {type: 'image', ...destination(node, state), ...alt, children: []}
}

function destination(
  node: Mdast.Resource | Mdast.Reference,
  state: State
): Pick<Link | Image, 'url' | 'title'> {
  const target = 'url' in node ? node : state.definitions.links.get(node.identifier)
  return {url: target?.url ?? '', ...(target?.title && {title: state.text(target.title)})}
}

/** Labels match whatever their case. The AST has no identifiers, so all take the definition's. */
function footnoteLabel(node: Mdast.Association, state: State): string {
  return (state.definitions.footnotes.get(node.identifier) ?? node).label ?? node.identifier
}

function formula(value: string, state: State, isDisplay: boolean) {
  const raw = state.text(value)
  return {raw, tree: state.parseMath(raw, isDisplay)}
}

/** A node of another plugin. The specification (§1.2) asks for an error, not for a gap. */
function unknown(node: Mdast.RootContent, state: State): Unplaced {
  const message = `The RDX AST has no node for \`${node.type}\`; turn it into Markdown or a component first`
  return {type: 'error', message, rawContent: state.sourceOf(node)}
}
