import {existsSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {deserialize, serialize} from 'node:v8'
import {foldersUp} from 'rdx-core/adapter'
import type {Document, Outcome} from '../batch/outcome.js'
import type {Task} from '../batch/task.js'
import {attempt} from '../launch/attempt.js'
import {day, Store, userCacheFolder} from '../launch/store.js'
import {fingerprintFile, fingerprintSetup, hash} from './fingerprint.js'

interface Entry<Result> {
  outcome: Outcome<Result>
  /** One for each of the outcome's dependencies. */
  fingerprints: string[]
}

const sealLength = 32
const maxBytes = 500_000_000

/** The cache for a task, unless there is no place for one. */
export function openCache<Result>(task: Task<Result>): OutcomeCache<Result> | undefined {
  const project = foldersUp(process.cwd()).find((each) => existsSync(join(each, 'package.json')))
  const modules = project && join(project, 'node_modules')
  const folder =
    modules && existsSync(modules) ? join(modules, '.cache/rdx') : userCacheFolder('pages')
  return folder ? attempt(() => new OutcomeCache(new Store(folder), task)) : undefined
}

/**
 * What came of each document in earlier runs. A document has one file, which its next version
 * replaces. That starts with a hash of the setup, the document's text and the rest of the file, so
 * one comparison tells if it is out of date, damaged or not ours.
 */
export class OutcomeCache<Result> {
  #store: Store
  #task: Task<Result>
  #call: string
  #setup: Buffer
  #fingerprints = new Map<string, string>()

  constructor(store: Store, task: Task<Result>) {
    this.#store = store
    this.#task = task
    this.#call = JSON.stringify([process.cwd(), task.call])
    this.#setup = fingerprintSetup(task.pipeline)
  }

  get(document: Document): Outcome<Result> | undefined {
    const bytes = this.#store.read(this.#nameOf(document))
    const body = bytes?.subarray(sealLength)
    if (!body || !bytes?.subarray(0, sealLength).equals(this.#seal(document, body)))
      return undefined

    const {outcome, fingerprints}: Entry<Result> = deserialize(body)
    const isCurrent =
      outcome.dependencies.every(
        (path, index) => this.#fingerprint(path) === fingerprints[index]
      ) &&
      (this.#task.isCurrent?.(outcome, document.path) ?? true)
    return isCurrent ? outcome : undefined
  }

  set(document: Document, outcome: Outcome<Result>): void {
    if (!outcome.isRepeatable) return
    const fingerprints = outcome.dependencies.map((path) => this.#fingerprint(path))
    // Of a file that was saved during the run, the page may have had another version.
    if ([...outcome.dependencies, ...this.#task.pipeline.configFiles].some(isNew)) return

    // A layout can leave a function in its tree.
    const body = attempt(() => serialize({outcome, fingerprints} satisfies Entry<Result>))
    if (!body) return
    this.#store.write(this.#nameOf(document), Buffer.concat([this.#seal(document, body), body]))
  }

  /** Clears out old entries, once a day. */
  tidy(): void {
    if (Math.abs(Date.now() - (this.#store.stat('tidied')?.mtimeMs ?? 0)) < day) return
    this.#store.write('tidied', new Uint8Array())
    this.#store.prune(maxBytes)
  }

  #nameOf({path}: Document): string {
    return hash(this.#call, path).toString('hex', 0, 16)
  }

  #seal({path, value}: Document, body: Uint8Array): Buffer {
    return hash(this.#setup, this.#call, path, value, body)
  }

  #fingerprint(path: string): string {
    const fingerprint = this.#fingerprints.get(path) ?? fingerprintFile(path)
    this.#fingerprints.set(path, fingerprint)
    return fingerprint
  }
}

/** For a file that is missing, its folder tells when it went. */
function isNew(path: string): boolean {
  for (const each of foldersUp(path)) {
    const stats = attempt(() => statSync(each))
    if (stats) return stats.ctimeMs >= performance.timeOrigin
  }
  return false
}
