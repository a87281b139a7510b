import {randomUUID} from 'node:crypto'
import type {Element, ElementContent, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {type Compiled, toExpression} from 'rdx-core/adapter'
import {scriptId} from '../scripts.js'
import {type Context, importStyles} from './context.js'

/** A module whose default export is the document's HTML. */
export function writeHtml({tree, images: uses}: Compiled, context: Context): string {
  const {images, scripts, toSpecifier} = context
  // The address of an image is known only to the bundler. No author can have written this mark.
  const mark = randomUUID()
  const marks = new Map<unknown, string>(uses.map(({src}, n) => [src, `${mark}${n}${mark}`]))
  const children = tree.children.map((node) => prepare(node, marks))
  // A `raw` node is a plugin's: the author's HTML was parsed and cleaned by the pipeline.
  const pieces = toHtml(children, {allowDangerousHtml: true})
    .split(mark)
    .map((piece, index) => (index % 2 ? `escape(image${piece})` : toExpression(piece)))

  return `${importStyles(context)}
${scripts.map((name) => `import ${name} from '${scriptId(name)}'\n${name}()`).join('\n')}
${images.map((path, n) => `import image${n} from ${JSON.stringify(toSpecifier(path))}`).join('\n')}

const escape = (url) => url.replaceAll('&', '&amp;').replaceAll('"', '&quot;')

export default ${pieces.join(' + ')}
`
}

function prepare(node: RootContent, marks: Map<unknown, string>): RootContent {
  if (node.type !== 'element') return node
  const children = node.children.map((child) => prepare(child, marks) as ElementContent)
  const src = node.tagName === 'img' && marks.get(node.properties.src)
  return {...asElement(node), children, ...(src && {properties: {...node.properties, src}})}
}

/** In the tree for a framework, a component has its name for a tag. */
function asElement(node: Element): Element {
  const rdx = node.data?.rdx
  if (rdx?.name !== node.tagName) return node
  return {...node, tagName: rdx.inline ? 'span' : 'div', properties: {dataRdx: rdx.name}}
}
