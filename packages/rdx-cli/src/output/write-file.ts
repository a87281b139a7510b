import {stat, writeFile as writeInPlace} from 'node:fs/promises'
import {writeFile as writeAtomically} from 'atomically'
import {systemError} from './system-error.js'

/** Replaces a file in one step, keeping its mode, so that no reader ever sees half of it. */
export async function writeFile(path: string, text: string | Uint8Array): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  try {
    // A device or a pipe has to be written to, not replaced.
    if (existing && !existing.isFile()) await writeInPlace(path, text)
    else await writeAtomically(path, text)
  } catch (error) {
    throw systemError('write the file', path, error)
  }
}
