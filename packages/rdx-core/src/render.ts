import type {Root as HastRoot} from 'hast'
import type {Root as MdastRoot} from 'mdast'
import type {TocEntry} from 'rdx-transform'
import {type Compatible, VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Config} from './config/config.js'
import {copy} from './copy.js'
import {describe} from './describe.js'
import {createProcessor} from './processor.js'

/**
 * Text, a vfile (or the fields of one), or an mdast tree. A vfile keeps its text, and gets the
 * messages and `data`; a tree is copied, and left as it was.
 */
export type Source = Exclude<Compatible, URL> | MdastRoot

export interface Result {
  /** A fragment: the page's content, with no `<html>` around it. */
  html: string
  /** The frontmatter, `{}` when there is none. */
  metadata: Record<string, unknown>
  /** The rendered headings, each under the last shallower one. */
  toc: TocEntry[]
  /** Warnings, and with `errors: 'render'` the errors too. */
  messages: VFileMessage[]
}

/** Renders a document. Unless `errors` is `'render'`, a document with errors rejects. */
export async function render(source: Source, config?: Config): Promise<Result> {
  const {processor, tree, file, finish} = prepare(source, config)
  return finish(await processor.run(tree, file))
}

/** `render`, for a config in which no plugin, component or validator is asynchronous. */
export function renderSync(source: Source, config?: Config): Result {
  return renderNow(source, config, 'renderSync')
}

/** @param caller The public function, for the error. */
export function renderNow(source: Source, config: Config | undefined, caller: string): Result {
  const {processor, tree, file, finish} = prepare(source, config)
  let outcome: {error: Error | undefined; hast: HastRoot | undefined} | undefined

  // Not `runSync`: if the asynchronous step went on to fail, that would crash the process.
  processor.run(tree, file, (error, hast) => {
    outcome = {error, hast}
  })

  if (!outcome) {
    throw new Error(
      `\`${caller}\` met an asynchronous plugin, component or validator; use \`await render(…)\``
    )
  }
  if (!outcome.hast || outcome.error) throw outcome.error
  return finish(outcome.hast)
}

function prepare(source: Source, config: Config | undefined) {
  const processor = createProcessor(config)
  const file = isTree(source) ? new VFile() : toFile(source)
  const earlier = file.messages.length
  const tree = isTree(source) ? copyTree(source) : processor.parse(file)

  const finish = (hast: HastRoot): Result => ({
    html: processor.stringify(hast, file),
    metadata: file.data.matter ?? {},
    toc: file.data.rdxToc ?? [],
    messages: file.messages.slice(earlier)
  })

  return {processor, tree, file, finish}
}

/** A stream's tree is plain, and comes with every piece. A caller's may have cycles or classes. */
function copyTree(tree: MdastRoot): MdastRoot {
  return tree.data?.rdxPartial ? copy(tree) : structuredClone(tree)
}

function isTree(source: Source): source is MdastRoot {
  const {type, children} = Object(source)
  return type === 'root' && Array.isArray(children)
}

function toFile(source: Exclude<Source, MdastRoot>): VFile {
  if (isText(source)) return new VFile(source)
  // Anything else would render as an empty page: a promise that was not awaited, say.
  if (!isText(source?.value)) {
    throw new TypeError(
      `Cannot render ${describe(source)}, expected text, a vfile with a \`value\`, or an mdast root`
    )
  }
  // Not `instanceof`: the caller may have another copy of vfile.
  return 'message' in source && 'messages' in source ? (source as VFile) : new VFile(source)
}

function isText(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || ArrayBuffer.isView(value)
}
