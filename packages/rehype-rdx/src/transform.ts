import type {Root} from 'hast'
import {failOnErrors, isMdxPage, type Pending, whenReady} from 'remark-rdx/internal'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {placeErrors} from './errors.js'
import {expandHtml} from './html/expand.js'
import {keepInTables} from './html/table-parts.js'
import {createMdastHooks} from './mdast/hooks.js'
import type {Options} from './options.js'
import {keepDataPastRaw, refuseParsedHtml} from './rehype-raw.js'
import {renderRoot} from './render/nodes.js'
import {resolveOptions, type Settings} from './settings.js'
import {createState, type State} from './state.js'
import {survey} from './survey.js'

/**
 * The transformer changes the tree that it gets.
 *
 * @param forHost The last step for an RDX page, if its host needs one.
 */
export function createTransformer(
  processor: Processor,
  settings: Settings,
  forHost?: (rendered: Root, state: State) => Root
): (tree: Root, file: VFile) => Pending<Root> {
  const {hooks, takeState} = createMdastHooks(settings, processor)
  const markData = keepDataPastRaw(processor)
  processor.data('rdxMdastHooks', hooks)

  return (tree, file) => {
    const state = takeState(file) ?? createState(settings, file)
    if (!state.source) refuseParsedHtml(tree)

    // An MDX page is a program already, so there is nothing to protect by changing it.
    const isRdx = !isMdxPage(processor, file)
    const {htmlHolders, components, errors} = survey(tree)
    const expanded = isRdx ? expandHtml(tree, htmlHolders, state) : tree
    const placed = placeErrors(components, errors, state)

    return whenReady(renderRoot(expanded, placed, state), (rendered) => {
      const sound = state.assumesTables ? keepInTables(rendered, state) : rendered
      const result = isRdx && forHost ? forHost(sound, state) : sound
      if (settings.errors === 'throw') failOnErrors(file)
      markData?.(result, file)
      return result
    })
  }
}

/**
 * The plugin without its way to JSX, which a browser would load for nothing, and without its copy:
 * it is for a tree that nobody else holds.
 */
export function rehypeRdxWithoutMdx(this: Processor, options: Options): Transformer<Root> {
  return createTransformer(this, resolveOptions(options))
}
