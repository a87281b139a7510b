import {type ReadOptions, readDocument} from 'rdx-core/node'
import {VFile} from 'vfile'
import {findDocuments} from './find-documents.js'
import {hideProgress, showProgress} from './progress.js'
import {type Reporter, toMessage, WrongCall} from './reporter.js'

interface Options {
  /**
   * What a folder gives, in lower case.
   *
   * @default ['.rdx', '.md']
   */
  extensions?: string[]
  /** The config's limits. */
  limits?: ReadOptions['limits']
}

/**
 * A command's work on one document. `path` is the one that was found, `-` for stdin. What it puts
 * on `file.messages` is reported, and so is what it throws.
 */
type Work<Result> = (file: VFile, path: string) => Result | Promise<Result>

/**
 * Finds the documents that arguments stand for, and reads, works on and reports each in turn. One
 * bad file does not stop the others. The command then ends with `reporter.summary`.
 */
export async function eachDocument(
  args: string[],
  options: Options,
  reporter: Reporter,
  work: Work<unknown>
): Promise<void> {
  const paths = await findDocuments(args, reporter, options.extensions)
  for (const [index, path] of paths.entries()) {
    showProgress(index + 1, paths.length, path)
    await withDocument(path, options, reporter, work)
  }
  hideProgress()
}

/** `eachDocument` for one path. It gives the result of the work, unless there was a throw. */
export async function withDocument<Result>(
  path: string,
  {limits}: Pick<Options, 'limits'>,
  reporter: Reporter,
  work: Work<Result>
): Promise<Result | undefined> {
  const name = path === '-' ? '<stdin>' : path
  let file = new VFile({path: name})
  let result: Result | undefined

  try {
    file = await readDocument(name, {limits, stream: path === '-' ? process.stdin : undefined})
    result = await work(file, path)
  } catch (error) {
    const message = toMessage(error, name)
    const isUnread = message.ruleId === 'unreadable-file' && file.value === undefined
    if (isUnread || message instanceof WrongCall) await reporter.wrongCall(message)
    else if (!file.messages.includes(message)) file.messages.push(message)
    if (isUnread) return undefined
  }

  await reporter.document(file)
  return result
}
