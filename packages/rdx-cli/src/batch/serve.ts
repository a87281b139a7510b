import type {Document} from './outcome.js'
import {holdPrinted} from './printed.js'
import type {Call, Task} from './task.js'

/** Makes the task that the main thread has, and answers each document with its outcome, in order. */
export async function serve(): Promise<void> {
  const {parentPort, workerData} = process.getBuiltinModule('node:worker_threads')
  const {produce} = await import('./outcome.js')
  // What a config prints as it loads, it has printed in the main thread.
  const [task] = await holdPrinted(() => loadTask(workerData))

  let last = Promise.resolve()
  parentPort?.on('message', (document: Document) => {
    last = last.then(async () => {
      const outcome = await produce(task, document)
      try {
        parentPort.postMessage(outcome)
      } catch {
        // It holds a function. The main thread can do the document itself.
        parentPort.postMessage(undefined)
      }
    })
  })
}

async function loadTask(call: Call): Promise<Task<unknown>> {
  return call.command === 'check'
    ? (await import('../check/task.js')).loadCheckTask(call)
    : (await import('../site/task.js')).loadBuildTask(call)
}
