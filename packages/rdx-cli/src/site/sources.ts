import {existsSync} from 'node:fs'
import {extname, join, posix, relative, resolve} from 'node:path'
import {slashes} from 'rdx-core/adapter'
import {isSource, pageName} from 'rdx-language-server/internal/links'
import {isInside} from 'rdx-transform/internal'
import type {Reporter} from '../output/reporter.js'
import {walk} from '../walk.js'
import {realPath} from './call.js'
import {siteMessage} from './message.js'
import {recordName} from './record.js'

/** What a folder gives a site. A route is a path in the site, such as `guide/setup.html`. */
export interface Sources {
  folder: string
  /** The route of each page, by its absolute path. */
  pages: Map<string, string>
  /** The same for the files that are copied whether or not a page uses them. */
  assets: Map<string, string>
  /** The route of any file, unless it may not be published. */
  routeOf(path: string): string | undefined
}

interface Options {
  folder: string
  output?: string | undefined
  /** The config, its schema, and what they import. */
  configFiles: string[]
}

const projectFile =
  /^(?:[\w-]+\.config\.(?:[cm]?[jt]s|json)|package(?:-lock)?\.json|pnpm-(?:lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|[jt]sconfig(?:\..+)?\.json)$/i

export async function findSources(
  options: Options,
  reporter: Pick<Reporter, 'messages' | 'wrongCall'>
): Promise<Sources> {
  const folder = resolve(options.folder)
  const realFolder = realPath(folder)
  const output = options.output && realPath(resolve(options.output))
  const configFiles = new Set(options.configFiles.map(realPath))
  const walked = await walk(options.folder, reporter)
  const unignored = new Set(walked.map((path) => join(realFolder, relative(folder, path))))
  const pages = new Map<string, string>()
  const assets = new Map<string, string>()
  const segmentsOf = (path: string, top = folder) => slashes(relative(top, path)).split('/')

  /** A link counts under both of its names, or it could publish a dotfile. */
  function isPublic(path: string): boolean {
    const real = realPath(path)
    if (!isInside(folder, path) || !unignored.has(real) || configFiles.has(real)) return false
    if (output && isInside(output, real)) return false
    return [segmentsOf(path), segmentsOf(real, realFolder)].every(
      (segments) => !isPrivate(segments) && !isBuilt(segments)
    )
  }

  /** The output of an earlier build, wherever this one goes. */
  function isBuilt(segments: string[]): boolean {
    return segments
      .slice(0, -1)
      .some((_, index) => existsSync(join(folder, ...segments.slice(0, index + 1), recordName)))
  }

  for (const found of walked) {
    const path = resolve(found)
    const segments = segmentsOf(path)
    if (isPrivate(segments) || segments.some((name) => name.startsWith('_'))) continue
    if (!isInside(realFolder, realPath(path))) {
      const reason = 'Left out this link, which leads out of the folder; put a copy in its place'
      await reporter.messages([siteMessage(found, 'outside-root', reason, false)])
    }
    if (!isPublic(path)) continue
    if (!isSource(path)) assets.set(path, segments.join('/'))
    else if (extname(path).toLowerCase() !== '.mdx') {
      pages.set(path, `${pageName(segments.join('/'))}.html`)
    }
  }
  promoteReadmes(pages, assets)

  const routeOf = (path: string) =>
    isPublic(path) ? (isSource(path) ? pages.get(path) : segmentsOf(path).join('/')) : undefined
  return {folder, pages, assets, routeOf}
}

function isPrivate(segments: string[]): boolean {
  return (
    segments.some((name) => name.startsWith('.') || name === 'node_modules') ||
    projectFile.test(segments.at(-1) ?? '')
  )
}

/** A README is the index of a folder that has no other. */
function promoteReadmes(pages: Map<string, string>, assets: Map<string, string>): void {
  const taken = new Set([...pages.values(), ...assets.values()].map((route) => route.toLowerCase()))
  for (const [path, route] of pages) {
    const index = posix.join(posix.dirname(route), 'index.html')
    const name = posix.basename(route).toLowerCase()
    if (name === 'index.html' || (name === 'readme.html' && !taken.has(index.toLowerCase()))) {
      pages.set(path, index)
    }
  }
}
