import type {Element, Nodes, Properties} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {htmlVoidElements} from 'html-void-elements'
import rehypeStringify from 'rehype-stringify'
import type {PluggableList, Processor} from 'unified'

// rehype-rdx leaves none of the author's HTML raw, so what is raw here came from a plugin.
const options = {allowDangerousHtml: true}

/**
 * rehype-stringify, and a faster way to its bytes unless a plugin has given it options. Elements,
 * text and attributes with no rules of their own are written here, and the rest by the library.
 */
export const rehypeToHtml: PluggableList = [[rehypeStringify, options], writeDirectly]

function writeDirectly(this: Processor): void {
  const given = this.attachers.find(([plugin]) => plugin === (rehypeStringify as unknown))?.[1]
  if (Object.keys({...this.data('settings'), ...Object(given)}).length > 1) return
  this.compiler = (tree) => write(tree as Nodes)
}

/** Their content is another language, is not escaped, or is not in `children`. */
const special = new Set(
  'iframe noembed noframes plaintext script style svg template xmp'.split(' ')
)
const inText = /[&<]/g
const inValue = /[\0"&'`]/g

const tagOf = remember((name) => ({
  open: `<${name}`,
  bare: `<${name}>`,
  close: `</${name}>`,
  isVoid: htmlVoidElements.includes(name.toLowerCase()),
  isSpecial: special.has(name)
}))

const attributeOf = remember((property) => {
  const name = writeAnyAttribute(property, true).slice(1)
  return {name, open: ` ${name}="`}
})

function write(node: Nodes): string {
  const type = node?.type
  if (type === 'text') return escaped(node.value, inText)
  if (type === 'element') return writeElement(node)
  return type === 'root' ? writeAll(node.children) : toHtml(node, options)
}

function writeAll(nodes: readonly Nodes[] | undefined): string {
  let html = ''
  if (nodes) for (const node of nodes) html += write(node)
  return html
}

function writeElement(node: Element): string {
  const tag = tagOf(node.tagName)
  if (tag.isSpecial) return toHtml(node, options)

  const {properties} = node
  let attributes = ''
  for (const name in properties) attributes += writeAttribute(name, properties[name])

  const start = attributes ? `${tag.open}${attributes}>` : tag.bare
  const content = writeAll(node.children)
  return tag.isVoid && !content ? start : start + content + tag.close
}

function writeAttribute(property: string, value: Properties[string]): string {
  const text = property === 'className' && Array.isArray(value) ? value.join(' ').trim() : value
  const {name, open} = attributeOf(property)
  // For a boolean attribute, no text and its own name both mean `true`.
  return typeof text === 'string' && text !== '' && text !== name
    ? `${open}${escaped(text, inValue)}"`
    : writeAnyAttribute(property, value)
}

function writeAnyAttribute(property: string, value: Properties[string]): string {
  const html = toHtml({
    type: 'element',
    tagName: 'i',
    properties: {[property]: value},
    children: []
  })
  return html.slice('<i'.length, -'></i>'.length)
}

function escaped(text: string, unsafe: RegExp): string {
  return text === '\n' || text.search(unsafe) === -1 ? text : text.replace(unsafe, reference)
}

const reference = remember(
  (character) => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`
)

/** A site has few names. Text from anyone has no end of them. */
function remember<Value>(make: (name: string) => Value): (name: string) => Value {
  const known = new Map<string, Value>()
  return (name) => {
    let value = known.get(name)
    if (value === undefined) {
      value = make(name)
      if (known.size === 1000) known.clear()
      if (name.length < 100) known.set(name, value)
    }
    return value
  }
}
