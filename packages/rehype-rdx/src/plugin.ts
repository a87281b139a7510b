import type {Root} from 'hast'
import {failOnErrors} from 'remark-rdx/internal'
import type {Processor, Transformer} from 'unified'
import {placeErrors} from './errors.js'
import {expandHtml} from './html/expand.js'
import {createMdastHooks} from './mdast/hooks.js'
import type {Options} from './options.js'
import {keepDataPastRaw, refuseParsedHtml} from './rehype-raw.js'
import {renderRoot} from './render/nodes.js'
import {whenReady} from './render/pending.js'
import {resolveOptions} from './settings.js'
import {createState} from './state.js'
import {survey} from './survey.js'

/**
 * Renders RDX components and variables, and cleans what the author wrote.
 *
 * It gives a new tree, so the one it got can be rendered again with other variables.
 */
export function rehypeRdx(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  const settings = resolveOptions(options ?? {})
  const {hooks, takeState} = createMdastHooks(settings)
  const markData = keepDataPastRaw(this)
  this.data('rdxMdastHooks', hooks)

  return (tree, file) => {
    const state = takeState(file) ?? createState(settings, file)
    if (!state.source) refuseParsedHtml(tree)

    const {htmlHolders, components, errors} = survey(tree)
    const expanded = expandHtml(tree, htmlHolders, state)
    const placed = placeErrors(components, errors, state)

    return whenReady(renderRoot(expanded, placed, state), (result) => {
      if (settings.errors === 'throw') failOnErrors(file)
      markData?.(result, file)
      return result
    })
  }
}
