/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type {Element, ElementContent, Root, RootContent} from 'hast'
import {h, s} from 'hastscript'
import type {RawOptions} from '../raw.js'
import {type Written, write} from './write.js'

/** `parseRaw` on the browser's own parser. An author's element has the position of its start tag. */
export function parseRaw(tree: Root, options: RawOptions): Root {
  const written = write(tree.children, options.passThrough ?? [])
  // The content of a template is inert: nothing in it loads or runs. And it never joins the page.
  const template = document.createElement('template')
  template.innerHTML = written.html
  return {type: 'root', children: readChildren(template.content, written, options)}
}

function readChildren(parent: Node, written: Written, options: RawOptions): ElementContent[] {
  return Array.from(get(parent, Node, 'childNodes')).flatMap((node): ElementContent[] => {
    if (node instanceof Text) return [{type: 'text', value: node.data}]
    if (node instanceof Comment) return [readComment(node.data, written, options)]
    return node instanceof globalThis.Element ? [readElement(node, written, options)] : []
  })
}

function readComment(value: string, {mark, nodes}: Written, options: RawOptions): ElementContent {
  const node: RootContent | undefined = value.startsWith(mark)
    ? nodes[Number(value.slice(mark.length))]
    : undefined
  if (!node) return {type: 'comment', value}
  if (!('children' in node)) return node as ElementContent

  const {children} = parseRaw({type: 'root', children: node.children}, options)
  return {...node, children} as ElementContent
}

function readElement(node: globalThis.Element, written: Written, options: RawOptions): Element {
  const {Element} = globalThis
  const attributes = Array.from(get(node, Element, 'attributes'), ({name, value}) => [name, value])
  const {[written.mark]: index, ...properties} = Object.fromEntries(
    attributes.filter(([name]) => !((name as string) in Object.prototype))
  )

  // Made under another name, since hastscript would read this one as a selector.
  const element = (node instanceof SVGElement ? s : h)('g', properties)
  element.tagName = get(node, Element, 'localName')
  element.children = readChildren(node, written, options)
  if (node instanceof HTMLTemplateElement) {
    element.content = {type: 'root', children: readChildren(node.content, written, options)}
  }

  const source = written.tags[Number(index)]
  Object.assign(element.properties, source?.unwritten)
  if (source?.position && options.file) element.position = source.position
  return element
}

/** A form's fields hide its properties, as `<input name="childNodes">` would. */
function get<Value extends Node, Key extends keyof Value>(
  node: Value,
  {prototype}: {prototype: Value},
  key: Key
): Value[Key] {
  return Reflect.get(prototype, key, node)
}
