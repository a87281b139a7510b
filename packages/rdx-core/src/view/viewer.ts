import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import {isRecord, messageOf, type Pending, whenReady} from 'remark-rdx/internal'
import {VFile} from 'vfile'
import {copy} from '../copy.js'
import {describe} from '../describe.js'
import {isEqual} from './equal.js'
import {faultElement} from './fault.js'
import {forHost} from './for-host.js'
import type {ViewRoot} from './nodes.js'
import {type CreateProcessor, findSetup, type Setup, variablesOf} from './processors.js'
import type {Parsed, View, Viewer, ViewProps} from './props.js'
import {reuse} from './reuse.js'
import {toViewTree} from './to-view-tree.js'

/** Turns the text that one viewer is given, time after time, into trees. */
export type Reader = (text: string, streaming: boolean, setup: Setup) => Root

const nothing: Root = {type: 'root', children: []}

export function createViewerWith(create: CreateProcessor, read: Reader): Viewer {
  let last: {request: object; setup: Setup; result: Pending<View>} | undefined
  let shown: View | undefined

  return (props, names) => {
    const provided = names.toSorted()
    const request = {...props, provided}
    if (last && isEqual(last.request, request)) return last.result

    const {source, variables, streaming, inline = false, lazyImages = true, ...options} = props
    if (variables !== undefined && typeof variables !== 'function' && !isRecord(variables)) {
      throw new TypeError(`Expected \`variables\` to be an object, not ${describe(variables)}`)
    }
    const setup = findSetup({create, options, provided}, last?.setup)
    const file = new VFile(typeof source === 'string' ? source : undefined)
    variablesOf.set(file, variables)

    let tree = nothing
    const content = attempt(file, () => {
      tree = typeof source === 'string' ? read(source, Boolean(streaming), setup) : asTree(source)
      return whenReady(run(setup, tree, file), (hast) =>
        toViewTree(forHost(hast, {provided, inline, lazyImages}), file)
      )
    })
    const result = whenReady(content, (content) => {
      const {matter: metadata = {}, rdxToc: toc = []} = file.data
      shown = keepUnchanged(shown, {
        content,
        parsed: {tree, metadata, toc, messages: file.messages}
      })
      return shown
    })

    last = {request, setup, result}
    return result
  }
}

function asTree(source: ViewProps<Root>['source']): Root {
  if (source === null || source === undefined) return nothing
  if (source.type === 'root' && Array.isArray(source.children)) return source
  throw new TypeError(`expected \`source\` to be text or a parsed tree, not ${describe(source)}`)
}

/** Stays synchronous if every step is. Plugins change the tree that they get, so they get a copy. */
function run({processor}: Setup, tree: Root, file: VFile): Pending<HastRoot> {
  let outcome: {error: unknown; hast: HastRoot | undefined} | undefined
  let onOutcome: (() => void) | undefined
  processor.run(copy(tree), file, (error, hast) => {
    outcome = {error, hast}
    onOutcome?.()
  })

  const settle = (): HastRoot => {
    if (outcome?.error || !outcome?.hast) throw outcome?.error
    return outcome.hast
  }
  if (outcome) return settle()
  return new Promise<void>((resolve) => {
    onOutcome = resolve
  }).then(settle)
}

/** If a step fails, the content is that fault and then the document's text, so that none is lost. */
function attempt(file: VFile, step: () => Pending<ViewRoot>): Pending<ViewRoot> {
  try {
    const content = step()
    return content instanceof Promise ? content.catch(fail) : content
  } catch (error) {
    return fail(error)
  }

  function fail(cause: unknown): ViewRoot {
    const ruleId = 'render-error'
    const message = `Cannot render the document: ${messageOf(cause)}`
    Object.assign(file.message(message, {ruleId, source: 'rdx-core'}), {cause, fatal: true})
    const fault = faultElement({ruleId, message, inline: true})
    const value = String(file)
    return {type: 'root', children: value ? [fault, {type: 'text', value: ` ${value}`}] : [fault]}
  }
}

function keepUnchanged(before: View | undefined, view: View): View {
  if (!before) return view
  const comparable = ({messages, ...rest}: Parsed) => ({...rest, messages: messages.map(String)})
  const isSame = isEqual(comparable(before.parsed), comparable(view.parsed))
  return {
    content: reuse(before.content, view.content),
    parsed: isSame ? before.parsed : view.parsed
  }
}
