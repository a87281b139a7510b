import {once} from 'node:events'
import {unwatchFile, watchFile} from 'node:fs'
import {relative, resolve, sep} from 'node:path'
import {watch} from 'chokidar'

export type Watcher = Awaited<ReturnType<typeof createWatcher>>

/** `isEdit` is false when a file has come or gone. */
type Listener = (path: string, isEdit: boolean) => void

/** Watches a folder, and single files anywhere. Paths are absolute. */
export async function createWatcher(
  folder: string,
  listener: Listener,
  fail: (error: unknown) => void
) {
  const isHidden = (name: string) => name.startsWith('.') || name === 'node_modules'
  const watcher = watch(folder, {
    ignoreInitial: true,
    followSymlinks: false,
    // Otherwise a second save within 50 ms of the first goes unseen.
    awaitWriteFinish: {stabilityThreshold: 50, pollInterval: 10},
    ignored: (path) => relative(folder, path).split(sep).some(isHidden)
  })
  watcher.on('all', (event, path) => listener(resolve(path), event === 'change')).on('error', fail)
  await once(watcher, 'ready')

  const polled = new Set<string>()

  /** These are polled, which also works through links, and for files that do not exist yet. */
  function setFiles(paths: string[]): void {
    const wanted = new Set(paths)
    for (const path of polled) {
      if (wanted.has(path)) continue
      unwatchFile(path)
      polled.delete(path)
    }
    for (const path of wanted) {
      if (polled.has(path)) continue
      polled.add(path)
      watchFile(path, {interval: 250}, (now, before) => {
        if (now.ctimeMs !== before.ctimeMs) listener(path, true)
      })
    }
  }

  return {
    setFiles,
    close(): Promise<void> {
      setFiles([])
      return watcher.close()
    }
  }
}
