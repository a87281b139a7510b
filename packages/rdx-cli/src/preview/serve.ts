import {once} from 'node:events'
import {createServer, type Server} from 'node:http'
import type {AddressInfo} from 'node:net'
import {UsageError} from '../command.js'
import type {LiveSite} from './live-site.js'
import {respond} from './respond.js'

const host = '127.0.0.1'
const defaultPorts = Array.from({length: 20}, (_, index) => 4400 + index)

/** Any other name is someone else's, pointed at this machine so that their page may read ours. */
const ownHost = /^(?:localhost|127\.0\.0\.1|\[::1])(?::\d+)?$/i

export async function serve(site: LiveSite, port: number | undefined) {
  const server = createServer((request, response) => {
    response.setHeader('cache-control', 'no-store')
    response.setHeader('x-content-type-options', 'nosniff')
    response.setHeader('cross-origin-resource-policy', 'same-origin')

    if (!ownHost.test(request.headers.host ?? '')) {
      response.writeHead(403).end(`The preview only answers to localhost and ${host}\n`)
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, {allow: 'GET, HEAD'}).end()
    } else {
      // A file has gone since the build, or the browser has.
      respond(request, response, site).catch(() =>
        response.headersSent ? response.destroy() : response.writeHead(404).end()
      )
    }
  })
  await listen(server, port === undefined ? defaultPorts : [port])

  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections()
  }
}

async function listen(server: Server, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    if (others.length > 0) return listen(server, others)
    const {code} = error as NodeJS.ErrnoException
    const reason = code === 'EADDRINUSE' ? 'it is in use' : code
    throw new UsageError(`Cannot listen on port ${port}: ${reason}; choose another \`--port\``)
  }
}
