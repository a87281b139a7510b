import {once} from 'node:events'
import {existsSync, statSync, unwatchFile, watchFile} from 'node:fs'
import {relative, resolve, sep} from 'node:path'
import {type FSWatcher, watch} from 'chokidar'
import {isInside} from 'rdx-transform/internal'
import {realPath} from '../site/call.js'

export type Watcher = Awaited<ReturnType<typeof createWatcher>>

/** `isEdit` is false when a file has come or gone. */
type Listener = (path: string, isEdit: boolean) => void

/** Milliseconds between two looks at a file that is polled. */
const interval = 250

/** Watches a folder, and single files anywhere. Paths are absolute. */
export async function createWatcher(
  folder: string,
  listener: Listener,
  fail: (error: unknown) => void
) {
  const isHidden = (path: string) =>
    relative(folder, path)
      .split(sep)
      .some((name) => name.startsWith('.') || name === 'node_modules')
  let watcher = watchFolder()
  await once(watcher, 'ready')

  // A switch of branches may delete the folder and make it again, which ends the watch on it.
  watchFile(folder, {interval}, (now, before) => {
    if (!now.isDirectory() || (now.ino === before.ino && now.birthtimeMs === before.birthtimeMs))
      return
    watcher.close().catch(fail)
    watcher = watchFolder().on('ready', () => listener(folder, false))
  })

  function watchFolder(): FSWatcher {
    return watch(folder, {
      ignoreInitial: true,
      followSymlinks: false,
      // Otherwise a second save within 50 ms of the first goes unseen.
      awaitWriteFinish: {stabilityThreshold: 50, pollInterval: 10},
      ignored: isHidden
    })
      .on('all', (event, path) => listener(resolve(path), event === 'change'))
      .on('error', fail)
  }

  const polled = new Set<string>()

  /**
   * Files that the folder's watcher would miss are polled, which also works through links, and for
   * those that do not exist yet.
   *
   * @param since When the reading of them began. One may have changed since, unwatched.
   */
  function setFiles(paths: string[], since = Infinity): void {
    const isMissed = (path: string) =>
      !isInside(folder, path) || isHidden(path) || realPath(path) !== path
    const wanted = new Set(paths.filter(isMissed))
    for (const path of polled) {
      if (wanted.has(path)) continue
      unwatchFile(path)
      polled.delete(path)
    }
    for (const path of wanted) {
      if (polled.has(path)) continue
      polled.add(path)
      const changed = existsSync(path) ? statSync(path).ctimeMs : 0
      if (changed >= since && changed <= Date.now()) listener(path, true)
      watchFile(path, {interval}, (now, before) => {
        if (now.ctimeMs !== before.ctimeMs) listener(path, true)
      })
    }
  }

  return {
    setFiles,
    close(): Promise<void> {
      setFiles([])
      unwatchFile(folder)
      return watcher.close()
    }
  }
}
