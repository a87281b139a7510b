import type {Viz} from '@viz-js/viz'
import type {Element} from 'hast'
import {printable} from 'remark-rdx/internal'
import {inlineSvg} from './graphviz-svg.js'
import type {DiagramContext} from './renderer.js'

let loading: Promise<Viz> | undefined

// Graphviz knows the widths of Helvetica, so labels fit their shapes.
const font = {fontname: 'Helvetica', fontsize: 12}

/** Draws DOT as inline SVG. Graphviz itself, as WebAssembly, is loaded by the first call. */
export async function graphviz(source: string, context: DiagramContext): Promise<Element> {
  loading ??= import('@viz-js/viz').then(({instance}) => instance())
  const {errors, output} = await loading
    .then((viz) =>
      viz.render(source, {
        format: 'svg',
        graphAttributes: {...font, bgcolor: 'transparent'},
        nodeAttributes: font,
        edgeAttributes: font
      })
    )
    .catch((error: unknown) => {
      // After a trap its memory is in no known state, so the next diagram gets a new instance.
      loading = undefined
      throw error
    })

  const messages = errors.map(({message}) => message)
  if (output === undefined) throw new Error(messages.join('; ') || 'expected a graph')
  for (const message of messages) context.warn(`Graphviz: ${printable(message)}`, 'invalid-diagram')
  return inlineSvg(output, context)
}
