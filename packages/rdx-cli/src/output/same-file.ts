import {stat} from 'node:fs/promises'

/** Whether two paths lead to one file, through whatever links. */
export async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(
    paths.map((path) => stat(path, {bigint: true}).catch(() => undefined))
  )
  return Boolean(a?.isFile() && a.dev === b?.dev && a.ino === b.ino)
}
