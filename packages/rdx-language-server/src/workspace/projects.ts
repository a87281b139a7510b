import {dirname, join} from 'node:path'
import {configPaths, loadConfigWithoutCode, toMessage} from 'rdx-core/adapter'
import {type LoadedConfig, loadConfig} from 'rdx-core/node'
import type {VFileMessage} from 'vfile-message'
import {Project} from '../page/project.js'
import {Snapshot} from '../page/snapshot.js'

export interface ProjectListener {
  /** A project's config was read, and is broken, or is not. */
  loaded(folder: string, fault: VFileMessage | undefined): void
  /** A module was not run, since the workspace is not trusted. */
  skipped(path: string): void
}

interface Entry {
  project: Promise<Project>
  snapshot: Snapshot
  /** The last that loaded well. It stands in while the config is broken. */
  sound?: Project | undefined
  isBroken?: boolean
}

/** The projects of a workspace by their folders, each as its config is on disk now. */
export class Projects {
  #entries = new Map<string, Entry>()
  #trusted: boolean
  #listener: ProjectListener

  constructor(trusted: boolean, listener: ProjectListener) {
    this.#trusted = trusted
    this.#listener = listener
  }

  /** It is the same promise until something that the config read has changed. */
  get(folder: string): Promise<Project> {
    const known = this.#entries.get(folder)
    if (known && !known.snapshot.isStale) return known.project

    const state = {snapshot: new Snapshot(), sound: known?.sound}
    // Before the load, so that a config that never finishes can be mended too.
    state.snapshot.add(configPaths(folder))
    const entry = Object.assign(state, {project: this.#load(folder, state)})
    this.#entries.set(folder, entry)
    return entry.project
  }

  /** Tries each broken config again if it has changed, though none of its pages may be open. */
  retry(): void {
    for (const [folder, {isBroken}] of this.#entries) if (isBroken) void this.get(folder)
  }

  async #load(folder: string, entry: Omit<Entry, 'project'>): Promise<Project> {
    let fault: VFileMessage | undefined
    try {
      const {config, files} = await this.#read(folder)
      entry.snapshot.add(files)
      entry.sound = new Project(folder, config)
    } catch (error) {
      const {files = []} = error as {files?: string[]}
      // What it could not import is not among its files, and may yet be written or installed.
      entry.snapshot.add([...files, ...files.map(dirname), join(folder, 'node_modules')])
      entry.isBroken = true
      fault = toMessage(error, folder)
    }

    if (this.#entries.get(folder) === entry) this.#listener.loaded(folder, fault)
    return entry.sound ?? new Project(folder, {root: folder})
  }

  async #read(cwd: string): Promise<LoadedConfig> {
    if (this.#trusted) return loadConfig({cwd})
    const loaded = await loadConfigWithoutCode({cwd})
    for (const path of loaded.skipped) this.#listener.skipped(path)
    return loaded
  }
}
