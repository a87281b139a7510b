import type {Worker} from 'node:worker_threads'
import type {Document, Outcome} from './outcome.js'
import type {Call} from './task.js'

const resourceLimits = {
  // Left alone, V8 lets the heap of each thread grow to several times what is in use.
  maxYoungGenerationSizeMb: 24,
  maxOldGenerationSizeMb: 512,
  // As in the main thread, so that the same nesting is too deep for both.
  stackSizeMb: 1.15
}

/** A worker thread. If it fails, for want of memory, say, its documents come back undone. */
export class Thread<Result> {
  #worker: Worker | undefined
  #waiting: Array<(outcome: Outcome<Result> | undefined) => void> = []

  constructor(call: Call) {
    const {Worker} = process.getBuiltinModule('node:worker_threads')
    const entry = new URL('rdx-cli-worker.js', import.meta.url)
    try {
      this.#worker = new Worker(entry, {workerData: call, resourceLimits})
        .on('message', (outcome) => this.#waiting.shift()?.(outcome))
        .on('error', () => this.#giveUp())
        .on('exit', () => this.#giveUp())
    } catch {
      // Node's permission model allows no threads unless it is told to.
    }
  }

  /** How many documents it has yet to do. */
  get load(): number {
    return this.#worker ? this.#waiting.length : Infinity
  }

  produce(document: Document): Promise<Outcome<Result> | undefined> {
    this.#worker?.postMessage(document)
    return new Promise((resolve) => this.#waiting.push(resolve))
  }

  async close(): Promise<void> {
    await this.#worker?.terminate()
  }

  #giveUp(): void {
    this.#worker = undefined
    for (const resolve of this.#waiting.splice(0)) resolve(undefined)
  }
}
