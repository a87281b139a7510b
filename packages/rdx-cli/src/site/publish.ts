import {createReadStream} from 'node:fs'
import {mkdir, mkdtemp, rename, rm, rmdir, unlink, writeFile} from 'node:fs/promises'
import {dirname, join, posix} from 'node:path'
import {systemError} from '../output/system-error.js'
import type {Output} from './build.js'
import {createPlan, type Plan} from './plan.js'
import {type Hashes, recordName, recordText} from './record.js'

/** Makes a folder hold the site, and leaves alone whatever else it holds. */
export async function publish(files: Map<string, Output>, output: string): Promise<void> {
  const plan = await createPlan(files, output)
  let staging: string | undefined
  try {
    await mkdir(output, {recursive: true})
    staging = await mkdtemp(join(output, '.rdx-staging-'))
    await carryOut(plan, output, staging)
  } catch (error) {
    throw systemError('write the site', output, error)
  } finally {
    if (staging) await rm(staging, {recursive: true, force: true})
  }
}

/** All is written aside and then renamed, so a full disk leaves the last site as it was. */
async function carryOut(plan: Plan, output: string, staging: string): Promise<void> {
  async function record(hashes: Hashes): Promise<void> {
    await writeFile(join(staging, recordName), recordText(hashes))
    await rename(join(staging, recordName), join(output, recordName))
  }

  for (const [index, [, file]] of plan.changed.entries()) {
    await writeFile(join(staging, String(index)), file.text ?? createReadStream(file.source))
  }
  // If the run is cut short from here on, the next one knows the old files and the new as its own.
  await record(new Map([...plan.after, ...plan.before]))

  for (const route of plan.stale) {
    await unlink(join(output, route))
    await removeEmptyFolders(output, posix.dirname(route))
  }
  for (const [index, [route]] of plan.changed.entries()) {
    await mkdir(dirname(join(output, route)), {recursive: true})
    await rename(join(staging, String(index)), join(output, route))
  }
  await record(plan.after)
}

async function removeEmptyFolders(output: string, route: string): Promise<void> {
  if (route === '.') return
  await rmdir(join(output, route)).then(
    () => removeEmptyFolders(output, posix.dirname(route)),
    () => undefined
  )
}
