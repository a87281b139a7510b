import {fileURLToPath} from 'node:url'

/** Nothing for what is no file, such as `untitled:1`. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}
