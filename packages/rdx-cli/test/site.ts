import {existsSync, readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {type Files, folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

/** Runs `rdx build docs` in a folder, or in a new one. `own` lists the output, less what rdx adds. */
export function build(where: string | Files, args: string[] = []) {
  const folder = typeof where === 'string' ? where : folderWith(where)
  const result = rdx(folder, ['build', 'docs', ...args])
  const site = readTree(join(folder, 'dist'))
  const own = Object.keys(site).filter((name) => !/^(?:rdx-assets\/|\.rdx-build\.json$)/.test(name))
  return {...result, folder, site, own}
}

/** The text of each file under a folder. */
export function readTree(folder: string): Record<string, string> {
  const names = existsSync(folder) ? readdirSync(folder, {recursive: true, encoding: 'utf8'}) : []
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .sort()
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')])
  )
}

/** Makes symbolic links, from each name to its target. */
export function link(folder: string, links: Record<string, string>): void {
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name))
}

/** The first element of a page with that name, and that text in its tag. */
export function part(html: string, tagName: string, attribute = ''): string {
  return new RegExp(`<${tagName}\\b[^>]*${attribute}.*?</${tagName}>`, 's').exec(html)[0]
}

export function hrefs(html: string): string[] {
  return [...html.matchAll(/<a href="(.*?)"/g)].map(([, href]) => href)
}
