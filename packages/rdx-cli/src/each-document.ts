import {toMessage} from 'rdx-core/adapter'
import {type ReadOptions, readDocument} from 'rdx-core/node'
import {VFile} from 'vfile'
import {findDocuments} from './find-documents.js'
import {hideProgress, showProgress} from './output/progress.js'
import {type Reporter, WrongCall} from './output/reporter.js'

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
  options: Pick<Options, 'limits'>,
  reporter: Reporter,
  work: Work<Result>
): Promise<Result | undefined> {
  const file = await openDocument(path, options)
  const result = file.value === undefined ? undefined : await tryWork(file, () => work(file, path))
  await reportDocument(file, reporter)
  return result
}

/** Reads a document. If that fails, the file has no value, and a message that says why. */
export async function openDocument(
  path: string,
  {limits}: Pick<Options, 'limits'>
): Promise<VFile> {
  const name = path === '-' ? '<stdin>' : path
  try {
    return await readDocument(name, {limits, stream: path === '-' ? process.stdin : undefined})
  } catch (error) {
    const file = new VFile({path: name})
    file.messages.push(toMessage(error, name))
    return file
  }
}

/** Gives the result of some work on a document, or else puts what it threw among the messages. */
export async function tryWork<Result>(
  file: VFile,
  work: (file: VFile) => Result | Promise<Result>
): Promise<Result | undefined> {
  const {path} = file
  try {
    return await work(file)
  } catch (error) {
    const message = toMessage(error, path)
    if (!file.messages.includes(message)) file.messages.push(message)
    return undefined
  }
}

/** Reports a document, and apart from it what is not its fault. */
export async function reportDocument(file: VFile, reporter: Reporter): Promise<void> {
  const [first] = file.messages
  if (file.value === undefined && first?.ruleId === 'unreadable-file')
    return reporter.wrongCall(first)

  for (const message of file.messages) {
    if (message instanceof WrongCall) await reporter.wrongCall(message)
  }
  file.messages = file.messages.filter((message) => !(message instanceof WrongCall))
  await reporter.document(file)
}
