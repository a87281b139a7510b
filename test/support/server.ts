import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createServer, type Server} from 'node:http'
import type {AddressInfo} from 'node:net'
import {delimiter, join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {stripVTControlCharacters} from 'node:util'
import sirv from 'sirv'

const host = '127.0.0.1'

/** A program and its arguments. The site's own `node_modules/.bin` is on the PATH, as in a script. */
type Command = string[]

interface Options {
  cwd: string
  env?: Record<string, string>
}

/** Runs a command to its end. `output` is stdout and stderr together, without colours. */
export async function run(command: Command, options: Options) {
  const {closed, output} = start(command, options)
  const [code] = await closed
  return {code: code as number | null, output: output()}
}

/** Starts a server on a free loopback port, and waits until it answers. Call `stop` when done. */
export async function startServer(command: (port: string) => Command, options: Options) {
  const port = await freePort()
  const url = `http://${host}:${port}`
  const {child, closed, output, kill} = start(command(String(port)), options)
  const stop = async () => {
    kill()
    await closed
  }

  const deadline = Date.now() + 180_000
  while (!(await answers(url))) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await stop()
      throw new Error(`The server did not start:\n${output()}`)
    }
    await sleep(200)
  }
  return {url, output, stop}
}

/** Serves a built site on a free loopback port. Call `stop` when done. */
export async function serveFolder(folder: string, headers: Record<string, string> = {}) {
  const setHeaders = (response) => response.setHeaders(new Headers(headers))
  const server = createServer(sirv(folder, {dev: true, setHeaders}))
  const port = await listen(server)
  return {url: `http://${host}:${port}`, stop: () => close(server)}
}

function start([program, ...args]: Command, {cwd, env}: Options) {
  // In a process group of its own, so that the workers of a host end with it.
  const child = spawn(program, args, {
    cwd,
    env: {...environment(cwd), ...env},
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe']
  })
  let text = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => {
      text += chunk
    })
  }

  function kill() {
    try {
      if (child.pid) process.kill(-child.pid, 'SIGKILL')
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
  }

  process.once('exit', kill)
  const closed = once(child, 'close').finally(() => process.off('exit', kill))
  return {child, closed, kill, output: () => stripVTControlCharacters(text)}
}

/** A user's shell: hosts behave differently when they see the variables of vitest or of npm. */
function environment(cwd: string) {
  const foreign =
    /^(VITEST.*|NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|npm_(?!config_).*)$/
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreign.test(name))),
    PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH,
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    ASTRO_TELEMETRY_DISABLED: '1',
    NEXT_TELEMETRY_DISABLED: '1'
  }
}

async function answers(url: string): Promise<boolean> {
  try {
    await fetch(url, {method: 'HEAD', redirect: 'manual', signal: AbortSignal.timeout(60_000)})
    return true
  } catch {
    return false
  }
}

async function freePort(): Promise<number> {
  const server = createServer()
  const port = await listen(server)
  await close(server)
  return port
}

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, host), 'listening')
  return (server.address() as AddressInfo).port
}

async function close(server: Server): Promise<void> {
  server.close()
  server.closeAllConnections()
  await once(server, 'close')
}
