import {open} from 'node:fs/promises'
import type {IncomingMessage, ServerResponse} from 'node:http'
import {extname} from 'node:path'
import {pipeline} from 'node:stream/promises'
import {lookup} from 'mrmime'
import {parseAddress} from 'rdx-language-server/internal/links'
import {staticPath} from '../site/assets.js'
import {hrefFrom} from '../site/href.js'
import {annotate, notice} from './annotate.js'
import type {LiveSite, Snapshot} from './live-site.js'

/** A URL is only ever a key of the built site, and never a path on the disk. */
export async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  site: LiveSite
): Promise<void> {
  if (request.url === '/.rdx/events') return sendEvents(response, site)
  if (request.url === '/.rdx/reload.js') return sendFile(response, staticPath('reload.js'))

  const {built, recorder, version} = await site.latest
  const sendPage = (status: number, html: string, source = '') => {
    const errors = [...recorder.siteErrors, recorder.pageErrors.get(source) ?? []].flat()
    response.writeHead(status, {'content-type': typeOf('page.html')})
    response.end(annotate(html, errors, version))
  }
  if (!built) return sendPage(500, notice('The site cannot be built'))

  const {files, sources, assets} = built
  const {path = '', segments = [], query = ''} = parseAddress(request.url ?? '') ?? {}
  const asked = path === '/' ? 'index.html' : segments.join('/')
  const route = [asked, `${asked}/index.html`, `${asked}.html`].find((name) => files.has(name))
  const file = route && files.get(route)

  if (!file) {
    const [unread] = [...sources.pages].find(([, page]) => page === asked) ?? []
    if (unread) sendPage(500, notice('This page cannot be rendered'), unread)
    else sendPage(404, notice('There is no such page'))
  } else if (route !== asked || /.\/$/.test(path)) {
    // Relative links only work from a page's own address.
    response.writeHead(302, {location: `/${hrefFrom('', route)}${query}`}).end()
  } else if (file.text === undefined) {
    // The file may have become a link out of the folder since the build.
    if (assets.has(file.source) && !sources.routeOf(file.source)) response.writeHead(404).end()
    else await sendFile(response, file.source, route)
  } else if (route.endsWith('.html')) {
    sendPage(200, file.text, file.source)
  } else {
    response.writeHead(200, {'content-type': typeOf(route)}).end(file.text)
  }
}

async function sendEvents(response: ServerResponse, site: LiveSite): Promise<void> {
  const send = ({version}: Snapshot) => response.write(`retry: 500\ndata: ${version}\n\n`)
  response.writeHead(200, {'content-type': 'text/event-stream'})
  response.on('close', () => site.off('built', send))
  site.on('built', send)
  send(await site.latest)
}

async function sendFile(response: ServerResponse, path: string, name = path): Promise<void> {
  const handle = await open(path)
  response.writeHead(200, {'content-type': typeOf(name)})
  await pipeline(handle.createReadStream(), response)
}

function typeOf(name: string): string {
  const type = lookup(extname(name)) ?? 'application/octet-stream'
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type
}
