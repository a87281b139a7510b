import {existsSync} from 'node:fs'
import {join, relative} from 'node:path'
import picomatch from 'picomatch'
import {slashes} from 'rdx-core/adapter'

interface Glob {
  /** The path before the first wildcard. */
  base: string
  isGlob: boolean
  /** Whether it ends in an extension, as `*.mdx` does. */
  namesExtension: boolean
  /** How many levels below `base` a match can be. */
  depth: number
  /** Tests for a path that the glob matches, or that is in a folder which it matches. */
  matches(path: string): boolean
}

/** Reads a glob. As much of it as exists is literal, so `app/(docs)/[id]/*` needs no escapes. */
export function parseGlob(pattern: string): Glob {
  const segments = slashes(pattern).split(/(?<=\/)/)
  const literal =
    segments.findLastIndex((_, i) => existsSync(segments.slice(0, i + 1).join(''))) + 1
  const scanned = picomatch.scan(segments.slice(literal).join(''), {unescape: true})
  const base = join(segments.slice(0, literal).join(''), scanned.base)
  const rest = scanned.glob.replace(/\/$/, '')

  const namesExtension = /\.[^/*]+$/.test(rest)
  const test = picomatch(rest ? [rest, `${rest}/**`] : '**', {dot: true})
  return {
    base,
    isGlob: rest !== '',
    namesExtension,
    depth: namesExtension && !rest.includes('**') ? rest.split('/').length : Infinity,
    matches(path) {
      const inside = slashes(relative(base, path))
      return inside === '' || (!inside.startsWith('../') && test(inside))
    }
  }
}
