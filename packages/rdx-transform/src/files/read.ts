import {quote} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {decode} from './decode.js'
import {nodeModules} from './node.js'

declare module 'vfile' {
  interface DataMap {
    /** The absolute path of each file that the document named, found or not, for hosts to watch. */
    rdxDependencies: string[]
  }
}

export interface ReadOptions {
  /** The folder outside of which nothing is read. Without one, nothing is read at all. */
  root: string | undefined
  /** The document. What it tries to read is added to its `data.rdxDependencies`. */
  file: VFile
  /**
   * The file that names this one.
   *
   * @default file.path
   */
  from?: string | undefined
  /** The extensions that it may have, in lower case. A document has no business with `.env`. */
  extensions: readonly string[]
  /** The most bytes to read. */
  size: number
}

export interface ReadFile {
  /** Absolute, as it was named. */
  path: string
  /** With links resolved, and so the same for one file by any name. */
  realPath: string
  text: string
}

export interface ReadFault {
  ruleId: 'unreadable-file' | 'outside-root' | 'invalid-encoding' | 'limit-exceeded'
  reason: string
}

/**
 * Reads a file that a document names: from the folder of the document, or from the root if `name`
 * starts with `/`.
 */
export function readWithin(name: string, options: ReadOptions): ReadFile | ReadFault {
  const fault = (ruleId: ReadFault['ruleId'], why: string): ReadFault => ({
    ruleId,
    reason: `Cannot read ${quote(name)}: ${why}`
  })
  if (options.root === undefined) {
    return fault('outside-root', 'documents may read no files here; set `root` to let them')
  }

  const {fs, path: paths} = nodeModules()
  const {file, extensions, size} = options
  const root = paths.resolve(options.root)
  const path = locate(name, root, options.from ?? file.path, file.cwd)
  const outside = fault(
    'outside-root',
    'it is outside the root folder; correct the path, or move the file inside'
  )
  const wrongKind = fault(
    'unreadable-file',
    `expected a name that ends in \`${extensions.join('`, `')}\``
  )
  const hasExtension = (each: string) => extensions.includes(paths.extname(each).toLowerCase())

  try {
    const realRoot = fs.realpathSync(root)
    // Before any look at the disk, so that a message tells nothing of what is outside.
    if (!isInside(root, path) && !isInside(realRoot, path)) return outside
    if (!hasExtension(path)) return wrongKind
    addDependency(file, path)

    const realPath = fs.realpathSync(path)
    if (!isInside(realRoot, realPath)) return outside
    const stats = fs.statSync(realPath)
    if (!stats.isFile() || !hasExtension(realPath)) return wrongKind
    if (stats.size > size)
      return fault('limit-exceeded', 'it is past the size limit; split it, or raise `limits.size`')

    const text = decode(fs.readFileSync(realPath))
    return typeof text === 'string'
      ? {path, realPath, text}
      : fault('invalid-encoding', text.reason)
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException
    const isMissing = code === 'ENOENT' || code === 'ENOTDIR'
    return fault(
      'unreadable-file',
      isMissing
        ? 'it does not exist; check the path'
        : `${code}; check the path and its permissions`
    )
  }
}

/** The absolute path of a file that the file at `from` names. */
export function locate(name: string, root: string, from: string | undefined, cwd: string): string {
  const {fs, path} = nodeModules()
  if (!path.isAbsolute(name))
    return path.resolve(from ? path.dirname(path.resolve(cwd, from)) : root, name)

  // `/parts/a.rdx` is from the root if the root has `parts`. Otherwise it means what it says.
  const fromRoot = path.join(root, name)
  const [top = ''] = path.relative(root, fromRoot).split(path.sep)
  return isInside(root, fromRoot) && fs.existsSync(path.join(root, top))
    ? fromRoot
    : path.resolve(name)
}

export function isInside(folder: string, file: string): boolean {
  const {path} = nodeModules()
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** What each list of dependencies holds, so that a page of many need not search its list. */
const listed = new WeakMap<string[], Set<string>>()

function addDependency({data}: VFile, path: string): void {
  data.rdxDependencies ??= []
  const known = listed.get(data.rdxDependencies) ?? new Set(data.rdxDependencies)
  if (!known.has(path)) data.rdxDependencies.push(path)
  listed.set(data.rdxDependencies, known.add(path))
}
