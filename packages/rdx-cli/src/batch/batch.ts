import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {OutcomeCache} from '../cache/outcome-cache.js'
import {openDocument, reportDocument, tryWork} from '../each-document.js'
import {hideProgress, showProgress} from '../output/progress.js'
import type {Reporter} from '../output/reporter.js'
import {write} from '../output/write.js'
import type {BatchOptions} from './flags.js'
import {apply, type Document, type Outcome, produce} from './outcome.js'
import {Pool} from './pool.js'
import type {Task} from './task.js'

/** A document that is on its way. */
interface Slot<Result> {
  file: VFile
  /** Nothing if it could not be read. */
  document?: Document
  outcome?: Outcome<Result> | undefined
  /** For as long as a worker has it. */
  away?: Promise<void> | undefined
}

/** How many documents may wait for an earlier one. It bounds the memory. */
const maxSlots = 64

/**
 * Does a task for many documents: from the cache, in a worker, or here. Wherever an outcome comes
 * from, it is reported here and in the order of the paths, so the output is always the same.
 */
export class Batch<Result> {
  #task: Task<Result>
  #options: BatchOptions
  #cache: OutcomeCache<Result> | undefined
  #spent = 0

  constructor(task: Task<Result>, options: BatchOptions) {
    this.#task = task
    this.#options = options
  }

  /** @param finish Gets each result before its file is reported, and may add messages. */
  async run(
    paths: string[],
    reporter: Reporter,
    finish: (file: VFile, result: Result) => unknown
  ): Promise<void> {
    const {call, pipeline} = this.#task
    // For one document, a look into the cache takes about as long as the work.
    if (this.#options.isCached && pipeline.config.cache !== false && paths.length > 1) {
      this.#cache = (await import('../cache/outcome-cache.js')).openCache(this.#task)
    }

    const pool = new Pool<Result>(call, this.#options.jobs)
    const slots: Array<Slot<Result>> = []
    const report = async (slot: Slot<Result>) => {
      const result = await this.#settle(slot)
      if (result !== undefined) await tryWork(slot.file, (file) => finish(file, result))
      await reportDocument(slot.file, reporter)
    }

    try {
      for (const [index, path] of paths.entries()) {
        showProgress(index + 1, paths.length, path)
        pool.adapt(this.#spent, index, paths.length - index)
        slots.push(await this.#start(path, pool))
        while (slots[0] && (!slots[0].away || slots.length > maxSlots)) {
          await report(slots[0])
          slots.shift()
        }
      }
      for (const slot of slots) await report(slot)
    } finally {
      hideProgress()
      await pool.close()
    }
    this.#cache?.tidy()
  }

  /** A document out of turn, with its messages, and with its result if it has one. */
  async peek(path: string): Promise<{messages: VFileMessage[]; result: Result | undefined}> {
    const slot = await this.#start(path)
    const result = await this.#settle(slot)
    return {messages: slot.file.messages, result}
  }

  async #start(path: string, pool?: Pool<Result>): Promise<Slot<Result>> {
    const file = await openDocument(path, this.#task.pipeline.config)
    if (file.value === undefined) return {file}

    const document = {path: file.path, value: String(file)}
    const slot: Slot<Result> = {file, document, outcome: this.#cache?.get(document)}
    if (slot.outcome) return slot

    slot.away = pool?.offer(document)?.then((outcome) => {
      if (outcome) this.#cache?.set(document, outcome)
      slot.outcome = outcome
      slot.away = undefined
    })
    if (!slot.away) slot.outcome = await this.#produce(document)
    return slot
  }

  async #settle(slot: Slot<Result>): Promise<Result | undefined> {
    if (!slot.document) return undefined
    await slot.away
    const outcome = slot.outcome ?? (await this.#produce(slot.document))
    for (const [name, chunk] of outcome.printed) await write(process[name], chunk)
    apply(slot.file, outcome)
    return outcome.result
  }

  async #produce(document: Document): Promise<Outcome<Result>> {
    const start = Date.now()
    const outcome = await produce(this.#task, document)
    this.#spent += Date.now() - start
    this.#cache?.set(document, outcome)
    // Lets the answers of workers in, and the requests of a preview.
    await new Promise((resolve) => setImmediate(resolve))
    return outcome
  }
}
