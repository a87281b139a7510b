import {attempt} from './attempt.js'

const fs = process.getBuiltinModule('node:fs')
const {isAbsolute, join} = process.getBuiltinModule('node:path')

export const day = 24 * 60 * 60 * 1000
const maxAge = 30 * day

/** An entry, or the draft of one. Nothing else in the folder is ever deleted. */
const ownName = /^[\da-f]{16,}(?:\.\w+\.tmp)?$/

/** A folder of files that can all be made again. Whatever goes wrong, one is just not there. */
export class Store {
  #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  read(name: string): Buffer | undefined {
    const path = join(this.#folder, name)
    return attempt(() => (this.stat(name)?.isFile() ? fs.readFileSync(path) : undefined))
  }

  stat(name: string): import('node:fs').Stats | undefined {
    return attempt(() => fs.lstatSync(join(this.#folder, name), {throwIfNoEntry: false}))
  }

  /** In one step, so that another run gets the old entry or the new one. */
  write(name: string, data: Uint8Array): void {
    const draft = join(this.#folder, `${name}.${Math.random().toString(36).slice(2)}.tmp`)
    try {
      if (!fs.existsSync(this.#folder)) fs.mkdirSync(this.#folder, {recursive: true})
      fs.writeFileSync(draft, data, {flag: 'wx'})
      fs.renameSync(draft, join(this.#folder, name))
    } catch {
      attempt(() => fs.unlinkSync(draft))
    }
  }

  /** Deletes what was written over a month ago, and the oldest of the rest beyond `maxBytes`. */
  prune(maxBytes: number): void {
    const entries = (attempt(() => fs.readdirSync(this.#folder)) ?? [])
      .filter((name) => ownName.test(name))
      .map((name) => {
        const {size = 0, mtimeMs = 0} = this.stat(name) ?? {}
        return {name, size, age: Date.now() - mtimeMs}
      })

    let bytes = 0
    for (const {name, size, age} of entries.sort((a, b) => a.age - b.age)) {
      bytes += size
      if (bytes > maxBytes || age > maxAge) attempt(() => fs.unlinkSync(join(this.#folder, name)))
    }
  }
}

/** A folder of rdx's, where the system keeps the user's caches. Nothing for a user with no home. */
export function userCacheFolder(name: string): string | undefined {
  const {XDG_CACHE_HOME, LOCALAPPDATA, HOME} = process.env
  const inHome = HOME && join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache')
  const caches = XDG_CACHE_HOME || (process.platform === 'win32' ? LOCALAPPDATA : inHome)
  return caches && isAbsolute(caches) ? join(caches, 'rdx', name) : undefined
}
