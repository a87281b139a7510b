import type {Element, ElementContent, ElementData, Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {locate} from 'rdx-core/adapter'
import type {VFile} from 'vfile'
import type {ComponentPart, ElementPart, Part} from './page.js'
import {toAttributes} from './props.js'

/** The parts of a document, and what they need from its module. */
export interface Template {
  file: VFile
  parts: Part[]
  /** The names of its components and elements. */
  names: Set<string>
  /** The `src` of each image that the module imports. */
  sources: unknown[]
}

type Component = Element & {data: {rdx: NonNullable<ElementData['rdx']>}}
type Space = 'html' | 'svg'

/** What these hold is not prose, so overrides do not reach into it, and it is written at once. */
const opaque = new Set(['code', 'math', 'script', 'style', 'svg', 'template', 'textarea'])

export function toTemplate(tree: Root, file: VFile, sources: string[]): Template {
  const template: Template = {file, parts: [], names: new Set(), sources}
  template.parts = all(tree.children, 'html', template)
  return template
}

function all(nodes: RootContent[], space: Space, template: Template): Part[] {
  return nodes.map((node) => {
    if (node.type !== 'element') return serialize(node, space)
    return isComponent(node) ? component(node, space, template) : element(node, space, template)
  })
}

function component(node: Component, space: Space, template: Template): ComponentPart {
  const {name, props, body} = node.data.rdx

  template.names.add(name)
  return {
    name,
    props: body === undefined ? props : {...props, body},
    children: all(node.children, space, template),
    ...locate(template.file, node.position)
  }
}

function element(node: Element, outerSpace: Space, template: Template): ElementPart {
  const {tagName: name, properties, children} = node
  const space = name === 'svg' ? name : outerSpace
  const whole = opaque.has(name) && !children.some(holdsComponent)
  const tags = serialize({type: 'element', tagName: name, properties, children: []}, outerSpace)
  const close = tags.endsWith(`</${name}>`) ? `</${name}>` : ''
  const open = tags.slice(0, tags.length - close.length)

  const part: ElementPart = {
    name,
    props: toAttributes(properties),
    children: whole
      ? [serialize(node, outerSpace).slice(open.length, -close.length)]
      : all(children, space, template),
    open,
    close
  }

  template.names.add(name)
  const image = name === 'img' ? template.sources.indexOf(properties.src) : -1
  if (image !== -1) part.image = image
  return part
}

function isComponent(node: Element): node is Component {
  return node.data?.rdx !== undefined
}

function holdsComponent(node: ElementContent): boolean {
  return node.type === 'element' && (isComponent(node) || node.children.some(holdsComponent))
}

function serialize(node: RootContent, space: Space): string {
  // A `raw` node is a plugin's: the author's HTML was parsed and cleaned by the pipeline.
  return toHtml(node, {allowDangerousHtml: true, space})
}
