import {randomUUID} from 'node:crypto'
import {EventEmitter} from 'node:events'
import {realpathSync} from 'node:fs'
import {resolve} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {configPaths} from 'rdx-core/adapter'
import {Reporter} from '../output/reporter.js'
import type {Pipeline} from '../pipeline.js'
import {type Built, buildSite} from '../site/build.js'
import {loadSitePipeline, type SiteCall} from '../site/call.js'
import {Pages} from './page-cache.js'
import {Recorder} from './recorder.js'
import {createWatcher, type Watcher} from './watcher.js'

/** The outcome of one build. */
export interface Snapshot {
  version: string
  /** Nothing if the config does not load, or there is no page. */
  built: Built | undefined
  recorder: Recorder
}

/** A preview keeps its pages in memory, and a worker could load a newer config than it has. */
const batch = {jobs: 1, isCached: false}

/** A site in memory that follows its sources. It emits `built` after each build. */
export class LiveSite extends EventEmitter {
  #call: SiteCall
  #pages = new Pages()
  #pipeline: Pipeline | undefined
  #configFiles: string[] = []
  #watcher: Watcher | undefined
  #changes = new Map<string, {isEdit: boolean}>()
  #latest = Promise.resolve<Snapshot>({version: '', built: undefined, recorder: new Recorder()})

  constructor(call: SiteCall) {
    super()
    this.#call = {...call, folder: realpathSync(call.folder)}
    // There is a listener for each open tab.
    this.setMaxListeners(0)
  }

  /** It waits for any build that is due. */
  get latest(): Promise<Snapshot> {
    return this.#latest
  }

  async start(): Promise<void> {
    this.#latest = createWatcher(
      this.#call.folder,
      (path, isEdit) => this.#onChange(path, isEdit),
      (error) => new Reporter().wrongCall(error)
    ).then((watcher) => {
      this.#watcher = watcher
      return this.#build()
    })
    await this.#latest
  }

  async close(): Promise<void> {
    const watcher = this.#watcher
    this.#watcher = undefined
    await watcher?.close()
  }

  #onChange(path: string, isEdit: boolean): void {
    // One build takes all the changes that come together.
    if (this.#changes.size === 0) {
      this.#latest = this.#latest.then(() => sleep(30)).then(() => this.#build())
    }
    this.#changes.set(path, {isEdit: isEdit && (this.#changes.get(path)?.isEdit ?? true)})
  }

  async #build(): Promise<Snapshot> {
    const start = Date.now()
    const changes = this.#changes
    this.#changes = new Map()
    if (this.#configFiles.some((path) => changes.has(path))) this.#pipeline = undefined
    if (!this.#pipeline || [...changes.values()].some(({isEdit}) => !isEdit)) this.#pages.clear()
    this.#pages.forget(new Set(changes.keys()))

    const recorder = new Recorder()
    let built: Built | undefined
    try {
      const pipeline = this.#pipeline ?? (await this.#load(recorder))
      built = await buildSite({
        ...this.#call,
        pipeline,
        reporter: recorder,
        batch,
        cache: this.#pages
      })
      await recorder.summary('Rendered')
    } catch (error) {
      await recorder.wrongCall(error)
    }

    const files = [...this.#configFiles, ...this.#pages.files, ...recorder.dependencies]
    this.#watcher?.setFiles(files, start)

    const snapshot = {version: randomUUID(), built, recorder}
    this.emit('built', snapshot)
    return snapshot
  }

  async #load(recorder: Recorder): Promise<Pipeline> {
    const {config} = this.#call
    // Also where a config may yet appear.
    const places = config ? [resolve(config)] : configPaths(process.cwd())
    try {
      this.#pipeline = await loadSitePipeline(this.#call, recorder)
      this.#configFiles = [...places, ...this.#pipeline.configFiles]
      return this.#pipeline
    } catch (error) {
      this.#configFiles = [...places, ...((error as {files?: string[]}).files ?? [])]
      throw error
    }
  }
}
