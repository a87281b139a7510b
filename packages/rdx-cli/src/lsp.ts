// Where the process of the language server starts. commands/lsp.ts gives it these two pipes.
import {Socket} from 'node:net'
import {startServer} from 'rdx-language-server'
import {createConnection} from 'vscode-languageserver/node'

const input = new Socket({fd: 3, writable: false})
const output = new Socket({fd: 4, readable: false})

startServer(createConnection(input, output))
