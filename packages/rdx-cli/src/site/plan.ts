import {lstat, readdir} from 'node:fs/promises'
import {join, relative} from 'node:path'
import {toMessage} from 'rdx-core/adapter'
import {systemError} from '../output/system-error.js'
import type {Output} from './build.js'
import {type Hashes, hashFile, hashText, readRecord} from './record.js'

/** What it takes to turn an output folder into a site. */
export interface Plan {
  before: Hashes
  after: Hashes
  /** The files that are new or different. */
  changed: Array<[route: string, file: Output]>
  /** The routes that an earlier build wrote, that are as it left them, and that are no more. */
  stale: Set<string>
}

/** Only reads. It throws if something that no build wrote is in the way. */
export async function createPlan(files: Map<string, Output>, output: string): Promise<Plan> {
  const before = await readRecord(output)
  const plan: Plan = {before, after: new Map(), changed: [], stale: new Set()}

  for (const [route, hash] of before) {
    if (files.has(route)) continue
    const found = await lookUp(output, route)
    const isFile = found?.route === route && found.stats.isFile()
    if (isFile && (await hashFile(join(output, route))) === hash) plan.stale.add(route)
  }

  for (const [route, file] of files) {
    const hash = await hashOutput(file)
    plan.after.set(route, hash)
    const found = await lookUp(output, route)
    const isFile = found?.route === route && found.stats.isFile()
    const isStale = found && (await isAllStale(found.route))
    if (isFile && (await hashFile(join(output, route))) === hash) {
      // An equal file that was someone else's stays theirs, and so is never deleted.
      if (!before.has(route)) plan.after.delete(route)
      continue
    }
    if (found && !isStale && !(isFile && before.has(route))) {
      const reason =
        'This is in the way of the site, and no build wrote it; move it, or choose another `--output`'
      throw toMessage(reason, join(output, found.route))
    }
    plan.changed.push([route, file])
  }
  return plan

  async function isAllStale(route: string): Promise<boolean> {
    if (!(await lstat(join(output, route))).isDirectory()) return plan.stale.has(route)
    const names = await readdir(join(output, route))
    const answers = await Promise.all(names.map((name) => isAllStale(`${route}/${name}`)))
    return names.length > 0 && answers.every(Boolean)
  }
}

/** What is at a route, or else what is on the way there and is no folder. No link is followed. */
async function lookUp(output: string, route: string) {
  const segments = route.split('/')
  for (const index of segments.keys()) {
    const part = segments.slice(0, index + 1).join('/')
    const stats = await lstat(join(output, part)).catch(() => undefined)
    if (!stats) break
    if (part === route || !stats.isDirectory()) return {route: part, stats}
  }
  return undefined
}

async function hashOutput(file: Output): Promise<string> {
  if (file.text !== undefined) return hashText(file.text)
  return hashFile(file.source).catch((error) => {
    throw systemError('read the file', relative('.', file.source), error)
  })
}
