import {statSync} from 'node:fs'

/** By how many milliseconds the date of a file may lag behind the clock. */
const lag = 20

/**
 * The files and folders that went into some work, and whether one has changed since. Make it before
 * the work starts. Unlike a watcher it needs no help from the client, and knows of missing files.
 */
export class Snapshot {
  #start = Date.now()
  #times = new Map<string, number>()
  #isSpoilt = false

  get isStale(): boolean {
    this.#isSpoilt ||= [...this.#times].some(([path, time]) => changeTime(path) !== time)
    return this.#isSpoilt
  }

  add(paths: Iterable<string>): void {
    for (const path of paths) {
      if (this.#times.has(path)) continue
      const time = changeTime(path)
      this.#times.set(path, time)
      // A file saved during the work may have been read before that.
      if (time >= this.#start - lag && time <= Date.now() + 1) this.#isSpoilt = true
    }
  }

  /** For work that builds on earlier work. */
  join(earlier: Snapshot): void {
    for (const [path, time] of earlier.#times) this.#times.set(path, time)
    this.#isSpoilt ||= earlier.#isSpoilt
  }

  /** Notes a change that is not on disk. */
  touch(path: string): void {
    if (this.#times.has(path)) this.#isSpoilt = true
  }
}

function changeTime(path: string): number {
  try {
    return statSync(path, {throwIfNoEntry: false})?.ctimeMs ?? -1
  } catch {
    return -1
  }
}
