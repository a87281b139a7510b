import {createHash} from 'node:crypto'
import {createReadStream} from 'node:fs'
import {lstat, readFile} from 'node:fs/promises'
import {join} from 'node:path'
import {isRecord} from 'remark-rdx/internal'

/** The file, in the output folder, that says what a build wrote there. */
export const recordName = '.rdx-build.json'

/** The SHA-256 of each file, by route. */
export type Hashes = Map<string, string>

/** Anyone may have edited the record, so only routes that a build could have written count. */
export async function readRecord(output: string): Promise<Hashes> {
  const path = join(output, recordName)
  const record: unknown = await lstat(path)
    .then(async (stats) => stats.isFile() && JSON.parse(await readFile(path, 'utf8')))
    .catch(() => undefined)
  const files = isRecord(record) && isRecord(record.files) ? record.files : {}
  const segments = (route: string) => route.split(process.platform === 'win32' ? /[/\\:]/ : '/')
  return new Map(
    Object.entries(files)
      .filter(([route]) => segments(route).every((name) => /^[^.\0][^\0]*$/.test(name)))
      .map(([route, hash]) => [route, String(hash)])
  )
}

export function recordText(hashes: Hashes): string {
  const files = Object.fromEntries([...hashes].sort(([a], [b]) => (a < b ? -1 : 1)))
  return `${JSON.stringify({files}, undefined, 2)}\n`
}

export function hashText(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}

export async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(path)) hash.update(chunk)
  return hash.digest('hex')
}
