import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {segmentsWithin} from 'rdx-core/adapter'
import type {AstroConfig, RouteContext} from './astro.js'

/** The address of a document in `src/pages`. Astro gives no page to a name that starts with `_`. */
export function pageUrl(path: string, config: AstroConfig): string | undefined {
  const segments = segmentsWithin(fileURLToPath(new URL('pages', config.srcDir)), path)
  if (!segments || segments.some((segment) => segment.startsWith('_'))) return undefined

  const name = `/${segments.join('/')}`.slice(0, -'.rdx'.length)
  const route = name.replace(/\/index$/, '')
  const base = config.base.replace(/\/$/, '')
  const {format} = config.build

  if (route && (format === 'file' || (format === 'preserve' && route === name))) {
    return `${base}${route}.html`
  }
  return config.trailingSlash === 'always' ? `${base}${route}/` : base + route || '/'
}

/** Astro searches the text of a page for `export const prerender`. In a document that is prose. */
export function ignorePrerenderText({route}: RouteContext, config: AstroConfig): void {
  if (!route.component.endsWith('.rdx')) return
  const text = readFileSync(resolve(fileURLToPath(config.root), route.component), 'utf8')
  if (/export\s+const\s+prerender/.test(text)) route.prerender = config.output !== 'server'
}
