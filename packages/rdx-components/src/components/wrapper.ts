import {root} from '../html.js'
import type {Renderer} from '../use.js'

/** A component that is only a class for the stylesheet. */
export function wrapper(className: string): Renderer {
  return (use) => root(use, `div.${className}`, {}, use.children)
}
