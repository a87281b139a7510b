import {statSync} from 'node:fs'
import {basename, isAbsolute, join, relative, resolve, sep} from 'node:path'
import {UsageError} from '../command.js'
import {parseGlob} from '../glob.js'
import {rdxPath} from './paths.js'

interface Flags {
  output?: string | undefined
  inPlace?: boolean | undefined
}

/** Gives the function that says where a page goes: to a file, or else to stdout. */
export function planTargets(
  args: string[],
  {output, inPlace}: Flags
): (path: string) => string | undefined {
  if (inPlace && output) throw new UsageError('Got both `--output` and `--in-place`, expected one')
  if (args.includes('-') && (inPlace || args.length > 1)) {
    throw new UsageError('Stdin goes alone, to stdout or to an `--output` file')
  }
  if (inPlace) return rdxPath

  const inputs = args.filter((path) => !path.startsWith('!') || statOf(path))
  const [only = '.'] = inputs
  const isOneFile = inputs.length === 1 && !parseGlob(only).isGlob && !statOf(only)?.isDirectory()
  if (!output || output === '-') {
    if (isOneFile) return () => undefined
    throw new UsageError('Only one file can go to stdout; add `--in-place` or `--output FOLDER`')
  }

  const isFolder = statOf(output)?.isDirectory() ?? (!isOneFile || /[\\/]$/.test(output))
  if (isOneFile && !isFolder) return () => output
  if (!isFolder || only === '-') {
    const expected = isFolder ? 'a file, for stdin' : 'a folder, for several pages'
    throw new UsageError(`Cannot write to \`${output}\`, expected ${expected}`)
  }

  const root = commonFolder((inputs.length > 0 ? inputs : ['.']).map(folderOf))
  return (path) => join(output, rdxPath(relative(root, path) || basename(path)))
}

function folderOf(input: string): string {
  const {base} = parseGlob(input)
  return statOf(base)?.isDirectory() ? resolve(base) : resolve(base, '..')
}

/** Pages keep their places below the deepest folder that holds all the arguments. */
function commonFolder(folders: string[]): string {
  return folders.reduce((common, folder) => {
    const path = relative(common, folder)
    return isAbsolute(path)
      ? common
      : resolve(common, ...path.split(sep).filter((part) => part === '..'))
  })
}

function statOf(path: string) {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}
