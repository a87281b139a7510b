import {resolve} from 'node:path'
import {redirectMessages} from 'rdx-transform/internal'
import {treeLine} from 'remark-rdx/internal'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {tryWork} from '../each-document.js'
import {holdPrinted, type Printed} from './printed.js'
import type {Task} from './task.js'

export interface Document {
  path: string
  value: string
}

/** What came of a document, as data that can be sent between threads and saved. */
export interface Outcome<Result> {
  /** Nothing if the work threw. */
  result: Result | undefined
  printed: Printed
  messages: Array<ReturnType<typeof toData>>
  includes: NonNullable<VFile['data']['rdxIncludes']>
  dependencies: string[]
  /** Whether the same files would give the same again. What threw may not throw next time. */
  isRepeatable: boolean
}

/** These depend on more than the content of a file: on permissions, say, or on a folder being there. */
const unrepeatable: unknown[] = ['unreadable-file', 'outside-root']

export async function produce<Result>(
  task: Task<Result>,
  document: Document
): Promise<Outcome<Result>> {
  const file = new VFile({...document})
  const [result, printed] = await holdPrinted(() => tryWork(file, task.work))
  const {messages, data} = file
  const isDoubtful = ({cause, ruleId}: VFileMessage) => cause || unrepeatable.includes(ruleId)

  return {
    result,
    printed,
    // A copy, since a piece of a text keeps the whole text in memory.
    messages: messages.length > 0 ? structuredClone(messages.map(toData)) : [],
    includes: data.rdxIncludes ?? [],
    dependencies: (data.rdxDependencies ?? []).map((path) => resolve(path)),
    isRepeatable: result !== undefined && !messages.some(isDoubtful)
  }
}

/** Leaves a file as the work would have, as far as a reporter can tell. */
export function apply(file: VFile, {messages, includes, dependencies}: Outcome<unknown>): void {
  for (const data of messages) file.messages.push(Object.assign(new VFileMessage(''), data))
  file.data.rdxIncludes = includes
  file.data.rdxDependencies = dependencies
  if (includes.length > 0) redirectMessages(file, includes)
}

function toData(message: VFileMessage) {
  const {reason, fatal, ruleId, source, file, place, line, column} = message
  return {reason, fatal, ruleId, source, file, place, line, column, rdxTreeLine: treeLine(message)}
}
