import {Writable} from 'node:stream'
import {type Connection, createConnection} from 'vscode-languageserver/node'

/** The connection that the command line asks for, or else one over stdin and stdout. */
export function connect(): Connection {
  if (process.argv.some((arg) => /^--(?:node-ipc|pipe|socket)(?:=|$)/.test(arg))) {
    return createConnection()
  }

  // The protocol keeps stdout to itself. What a config or a plugin prints goes to stderr.
  const {stdin, stdout, stderr} = process
  const write = stdout.write.bind(stdout)
  stdout.write = stderr.write.bind(stderr)
  return createConnection(stdin, new Writable({write: (chunk, _, done) => write(chunk, done)}))
}
