import {sep} from 'node:path'

/** A path as Vite writes it. */
export function toSpecifier(path: string): string {
  return path.replaceAll(sep, '/')
}
