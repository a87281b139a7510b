import {basename, resolve} from 'node:path'
import type {Watcher} from './astro.js'

/**
 * Reloads a document in the dev server when a file that it depends on changes. Vite's own
 * `addWatchFile` will not do: it forgets a module that failed to load, and a file that is missing.
 */
export function trackDependents() {
  const dependencies = new Map<string, Set<string>>()
  let watcher: Watcher | undefined
  let notifying = false

  function onChange(path: string): void {
    if (notifying) return
    // A config that is new is nobody's dependency yet.
    const isConfig = basename(path).startsWith('rdx.config.')
    notifying = true
    try {
      for (const [document, files] of dependencies) {
        // Both Vite and Astro's collections listen for this.
        if (isConfig || files.has(resolve(path))) watcher?.emit('change', document)
      }
    } finally {
      notifying = false
    }
  }

  return {
    set(document: string, files: string[]): void {
      dependencies.set(resolve(document), new Set(files.map((file) => resolve(file))))
    },
    /** For files that may lie outside the project, which Vite does not watch. */
    watch(files: string[]): void {
      watcher?.add(files)
    },
    start(serverWatcher: Watcher): void {
      watcher = serverWatcher
      watcher.on('unlink', (path) => dependencies.delete(resolve(path)))
      for (const event of ['add', 'change', 'unlink']) watcher.on(event, onChange)
    }
  }
}

export type Dependents = ReturnType<typeof trackDependents>
