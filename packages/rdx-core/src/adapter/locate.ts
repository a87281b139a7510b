import type {Position} from 'unist'
import type {VFile} from 'vfile'

export interface Location {
  file: string
  line: number
  column: number
}

/** Where a node of a document's tree was written, which may be in a file that it includes. */
export function locate(file: VFile, position: Position | undefined): Location {
  const {line = 1, column = 1} = position?.start ?? {}
  const included = file.data.rdxIncludes?.findLast(({lines}) => lines < line)
  return {file: included?.path ?? file.path, line: line - (included?.lines ?? 0), column}
}
