import type {Root} from 'hast'
import {failOnErrors, isMdxCompiler, isMdxPage, whenReady} from 'remark-rdx/internal'
import type {Processor, Transformer} from 'unified'
import {placeErrors} from './errors.js'
import {expandHtml} from './html/expand.js'
import {forMdx} from './jsx/elements.js'
import {placeMissingComponents} from './jsx/missing-components.js'
import {createMdastHooks} from './mdast/hooks.js'
import type {Options} from './options.js'
import {keepDataPastRaw, refuseParsedHtml} from './rehype-raw.js'
import {renderRoot} from './render/nodes.js'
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
  const {hooks, takeState} = createMdastHooks(settings, this)
  const markData = keepDataPastRaw(this)
  const compilesMdx = isMdxCompiler(this)
  const jsx = settings.jsx ?? compilesMdx
  const noteUses = compilesMdx ? placeMissingComponents(this) : undefined
  this.data('rdxMdastHooks', hooks)

  return (tree, file) => {
    const state = takeState(file) ?? createState(settings, file)
    if (!state.source) refuseParsedHtml(tree)

    // An MDX page is a program already, so there is nothing to protect by changing it.
    const isRdx = !isMdxPage(this, file)
    const {htmlHolders, components, errors} = survey(tree)
    const expanded = isRdx ? expandHtml(tree, htmlHolders, state) : tree
    const placed = placeErrors(components, errors, state)

    return whenReady(renderRoot(expanded, placed, state), (rendered) => {
      const compiled = isRdx && (jsx || compilesMdx) ? forMdx(rendered, jsx, state) : undefined
      if (compiled) noteUses?.(file, compiled.uses)
      const result = compiled?.tree ?? rendered

      if (settings.errors === 'throw') failOnErrors(file)
      markData?.(result, file)
      return result
    })
  }
}
