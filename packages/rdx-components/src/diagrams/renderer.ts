import type {ElementContent, Root} from 'hast'
import type {ComponentContext} from 'rehype-rdx'

export interface DiagramContext extends Pick<ComponentContext, 'file' | 'warn'> {
  /** The diagram's `type`. */
  type: string
  /** What to call the drawing for a reader who cannot see it. */
  label: string
}

/**
 * hast goes into the page as it is. A string is an SVG document, and is shown as an image, in which
 * no script runs and nothing is fetched.
 */
export type Drawing = Root | ElementContent | string

/** Draws a diagram from its source. To refuse the source, throw. */
export type DiagramRenderer = (
  source: string,
  context: DiagramContext
) => Drawing | PromiseLike<Drawing>
