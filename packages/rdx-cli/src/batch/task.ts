import type {VFile} from 'vfile'
import type {CheckCall} from '../check/task.js'
import type {Pipeline} from '../pipeline.js'
import type {BuildCall} from '../site/task.js'
import type {Outcome} from './outcome.js'

/** All that a worker needs to make a task for itself: a config has functions, and cannot be sent. */
export type Call = CheckCall | BuildCall

/** The work on each document that does not need the others, and so can be done anywhere, or kept. */
export interface Task<Result> {
  call: Call
  pipeline: Pipeline
  /** Its messages go on the file, and its result is plain data. */
  work(file: VFile): Promise<Result>
  /** Whether an outcome of an earlier run still holds, though its files and the config are the same. */
  isCurrent?(outcome: Outcome<Result>, path: string): boolean
}
