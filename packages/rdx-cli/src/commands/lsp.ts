import {spawn} from 'node:child_process'
import {once} from 'node:events'
import type {Readable, Writable} from 'node:stream'
import {fileURLToPath} from 'node:url'
import {defineCommand, UsageError} from '../command.js'
import {write} from '../output/write.js'

export default defineCommand({
  usage: '--stdio',
  description: `Start the language server. An editor runs this, and talks to it on stdin and stdout.

Each page gets the nearest rdx.config.* above it.`,
  flags: {
    stdio: {description: 'Talk on stdin and stdout'},
    clientProcessId: {value: 'PID', description: 'End when this process has ended'}
  },
  examples: {'rdx lsp --stdio': 'The command to give an editor'},

  async run([path], {stdio, clientProcessId}) {
    if (path) throw new UsageError(`Unexpected \`${path}\`, since the editor names the files`)
    if (!stdio) throw new UsageError('Missing `--stdio`')

    // A config can print to stdout in ways that no code can catch, as through a program that it runs.
    // So the server has a process whose stdout is our stderr, and has two more pipes for the protocol.
    const entry = fileURLToPath(new URL('rdx-cli-lsp.js', import.meta.url))
    const args = clientProcessId ? ['--clientProcessId', clientProcessId] : []
    const server = spawn(process.execPath, [entry, ...args], {
      stdio: ['ignore', 2, 2, 'pipe', 'pipe'],
      windowsHide: true
    })
    // A server that has ended takes no more, and its exit code says why.
    process.stdin.pipe(server.stdio[3] as Writable).on('error', () => undefined)
    const closed = once(server, 'close')
    for await (const chunk of server.stdio[4] as Readable) await write(process.stdout, chunk)

    const [code] = await closed
    // The protocol has exit codes of its own.
    process.exit(code ?? 1)
  }
})
