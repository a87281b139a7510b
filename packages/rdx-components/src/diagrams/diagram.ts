import type {Element} from 'hast'
import {type Child, h} from 'hastscript'
import {messageOf, printable} from 'remark-rdx/internal'
import {caption} from '../components/figure.js'
import {fault, root} from '../html.js'
import {text, type Use} from '../use.js'
import type {Drawing} from './renderer.js'
import {svgImage} from './svg-image.js'

export function diagram(use: Use): Element | Promise<Element> {
  const {body, file, props, warn} = use
  const type = text(props.type) ?? ''
  const label = text(props.caption) ?? use.translate('Diagram')
  const draw = use.settings.diagrams.get(type)
  const block = use.inline ? 'span' : 'div'

  if (body === undefined && use.children.length > 0) {
    return refuse('its text was read as Markdown; list `Diagram` under `verbatim`')
  }
  if (!body?.trim()) return refuse('it is empty; put its source between the tags')
  if (!draw && type === 'mermaid') {
    return frame(h(`${block}.rdx-mermaid`, {dataRdxLabel: label}, source()))
  }
  if (!draw) {
    warn(missingRenderer(type), 'missing-diagram-renderer')
    return frame(source())
  }

  try {
    const drawing = draw(body, {file, label, type, warn})
    return 'then' in Object(drawing)
      ? Promise.resolve(drawing).then(show).catch(refuse)
      : show(drawing as Drawing)
  } catch (error) {
    return refuse(error)
  }

  function show(drawing: Drawing): Element {
    if (typeof drawing !== 'string' && !('type' in Object(drawing))) {
      throw new TypeError('expected its renderer to return hast or SVG')
    }
    const content = typeof drawing === 'string' ? svgImage(drawing, label) : drawing
    return frame(h(`${block}.rdx-drawing`, [content]))
  }

  /** A warning and not an error, since an error would cost the page. */
  function refuse(cause: unknown): Element {
    const detail = messageOf(cause).replace(/\s+/g, ' ')
    const reason = `Cannot draw the diagram: ${printable(detail.trim())}`
    warn(reason, 'invalid-diagram')
    return frame([fault(use, 'invalid-diagram', reason), ...(body ? [source()] : use.children)])
  }

  /** With no `code` inside, so that highlighters leave it alone. */
  function source(): Element {
    return h(`${use.inline ? 'code' : 'pre'}.rdx-diagram-source`, {dir: 'ltr'}, body)
  }

  function frame(content: Child): Element {
    return root(use, 'figure.rdx-figure.rdx-diagram', {}, content, caption(use, 'Figure'))
  }
}

function missingRenderer(type: string): string {
  if (!type) return 'A diagram with no `type` shows its source; add one, such as `type="mermaid"`'
  const example = type === 'graphviz' ? ', such as the one in `rdx-components/graphviz`' : ''
  return (
    `Nothing draws \`${printable(type)}\` diagrams, so this one shows its source; give a ` +
    `renderer under \`diagrams\`${example}`
  )
}
