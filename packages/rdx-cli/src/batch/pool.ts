import type {Document, Outcome} from './outcome.js'
import type {Call} from './task.js'
import {Thread} from './thread.js'

/** The main thread is one of these. More would pass 500 MB, since each has a heap of its own. */
const maxUnaskedJobs = 3
/** Enough that a worker has work while the main thread is busy with a document of its own. */
const maxLoad = 8
/** The milliseconds of work to go by. The first documents are slow, and say little. */
const sample = 1000
/** The milliseconds of work that make up for starting a thread and warming it up. */
const workPerJob = 2000

/** The worker threads of a run. */
export class Pool<Result> {
  #call: Call
  #jobs: number | undefined
  #threads: Array<Thread<Result>> = []

  /** @param jobs How many threads work, the main one included. Without it, `adapt` decides. */
  constructor(call: Call, jobs: number | undefined) {
    this.#call = call
    this.#jobs = jobs
  }

  /**
   * Starts threads if the rest of the run looks long enough. It goes by time, since what a page costs
   * depends on its code, its math and the plugins more than on its size, and a cached one costs nothing.
   *
   * @param spent The milliseconds that the main thread has worked on documents.
   */
  adapt(spent: number, done: number, left: number): void {
    if (this.#jobs !== undefined || spent < sample) return
    const cores = process.getBuiltinModule('node:os').availableParallelism()
    const ahead = (spent / done) * left
    const jobs = Math.min(maxUnaskedJobs, cores, Math.floor(ahead / workPerJob))
    if (jobs > 1 || cores === 1) this.#jobs = jobs
  }

  /** Hands a document to a worker, unless all have enough to do. */
  offer(document: Document): Promise<Outcome<Result> | undefined> | undefined {
    const isShort = this.#threads.length < (this.#jobs ?? 1) - 1
    if (isShort) this.#threads.push(new Thread(this.#call))
    const [idlest] = this.#threads.toSorted((a, b) => a.load - b.load)
    return idlest && idlest.load < maxLoad ? idlest.produce(document) : undefined
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.close()))
  }
}
