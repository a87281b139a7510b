import type {Element} from 'hast'
import {h} from 'hastscript'

/**
 * An SVG document as an image. What a tool draws from an author's source may hold that author's
 * scripts, links, styles and ids; inside an image none of them can reach the page.
 */
export function svgImage(svg: string, alt: string): Element {
  const opener = /<svg\b[^>]*>/.exec(svg)?.[0]
  if (!opener) throw new TypeError('expected its renderer to return SVG, but found no `<svg>`')

  // SVG that was written for HTML may lack the namespace, which a file needs.
  const document = /\sxmlns\s*=/.test(opener)
    ? svg
    : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')
  return h('img.rdx-paper', {src: `data:image/svg+xml,${encodeURIComponent(document.trim())}`, alt})
}
