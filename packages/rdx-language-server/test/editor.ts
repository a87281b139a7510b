import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished} from 'vitest'
import {createProtocolConnection} from 'vscode-languageserver-protocol/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {type Files, folderWith, writeFiles} from '../../../test/support/folder.js'
import {bin} from '../../rdx-cli/test/rdx.js'

/** Stands before each place that a test looks at: 8 UTF-16 units, 6 code points and 19 bytes. */
export const wide = '😀潮汐表𠮷 '

const modern = {
  textDocument: {
    completion: {completionItem: {snippetSupport: true}},
    hover: {contentFormat: ['markdown', 'plaintext']}
  },
  workspace: {workspaceFolders: true}
}

/** Starts the real command in a folder with some files, and talks to it as an editor does. */
export async function editor(
  files: Files = {},
  {options = undefined, capabilities = modern, args = [bin, 'lsp', '--stdio']} = {}
) {
  const folder = folderWith({'.git/HEAD': '', ...files})
  const uri = (name) => (name.includes(':') ? name : pathToFileURL(join(folder, name)).href)
  const env = {...process.env, XDG_CACHE_HOME: join(import.meta.dirname, '../node_modules/.cache')}
  const server = spawn(process.execPath, args, {env})
  const exit = once(server, 'exit').then(([code]) => code)
  const connection = createProtocolConnection(server.stdout, server.stdin)
  const heard = {stderr: '', shown: [], logged: [], errors: []}
  const published = new Map()
  const documents = new Map<string, TextDocument>()

  server.stderr.on('data', (chunk) => {
    heard.stderr += chunk
  })
  connection.onError(([error]) => heard.errors.push(error))
  connection.onNotification('window/showMessage', (params) => void heard.shown.push(params))
  connection.onNotification('window/logMessage', ({message}) => void heard.logged.push(message))
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(params.uri, params)
  })
  connection.listen()
  onTestFinished(async () => {
    connection.dispose()
    server.stdin.end()
    await exit
    expect(heard.errors).toEqual([])
  })

  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    workspaceFolders: [{name: 'test', uri: uri('.')}],
    capabilities,
    initializationOptions: options
  })
  await connection.sendNotification('initialized', {})

  /** Opens a page, or replaces its text. A `‸` in it marks the cursor. */
  async function open(name: string, marked: string) {
    const text = marked.replace('‸', '')
    const version = (documents.get(name)?.version ?? 0) + 1
    const document = TextDocument.create(uri(name), 'rdx', version, text)
    const textDocument = {uri: uri(name), languageId: 'rdx', version, text}
    documents.set(name, document)
    await (version === 1
      ? connection.sendNotification('textDocument/didOpen', {textDocument})
      : connection.sendNotification('textDocument/didChange', {
          textDocument,
          contentChanges: [{text}]
        }))
    return {document, position: document.positionAt(marked.indexOf('‸'))}
  }

  /** Sends a request about a page, at its cursor. */
  async function ask(method: string, marked: string, name = 'page.rdx', more = {}) {
    const {document, position} = await open(name, marked)
    const range = {start: position, end: position}
    const params = {textDocument: {uri: uri(name)}, position, range, ...more}
    const result = await connection.sendRequest(`textDocument/${method}`, params)
    return {result, document, apply: (edits) => TextDocument.applyEdits(document, edits)}
  }

  /** The diagnostics of a file's latest text. */
  async function diagnostics(name = 'page.rdx') {
    const isCurrent = () =>
      published.has(uri(name)) && published.get(uri(name)).version === documents.get(name)?.version
    await eventually(isCurrent).toBe(true)
    return published.get(uri(name)).diagnostics
  }

  return {
    ...{folder, uri, connection, server, exit, heard, open, ask, diagnostics},
    write: (changed: Files) => writeFiles(folder, changed),
    /** Each diagnostic's code, with the text that it marks. */
    async marks(name = 'page.rdx') {
      const found = await diagnostics(name)
      return found.map(({code, range}) => [code, documents.get(name)?.getText(range)])
    },
    /** Edits a part of an open page, as a keystroke does. */
    type(name: string, range, text: string) {
      const document = documents.get(name)
      const textDocument = {uri: uri(name), version: document.version + 1}
      const contentChanges = [{range, text}]
      TextDocument.update(document, contentChanges, textDocument.version)
      return connection.sendNotification('textDocument/didChange', {textDocument, contentChanges})
    },
    close(name: string) {
      documents.delete(name)
      return connection.sendNotification('textDocument/didClose', {textDocument: {uri: uri(name)}})
    }
  }
}

export function eventually(read: () => unknown) {
  return expect.poll(read, {timeout: 60_000, interval: 20})
}

export const schema = {
  strict: true,
  components: {
    Notice: {
      description: 'A box that stands out',
      props: {
        type: {type: 'enum', values: ['info', 'warning'], required: true, description: 'How grave'},
        title: {type: 'string'},
        level: {type: 'number', default: 1},
        open: {type: 'boolean'}
      }
    },
    Chart: {
      self_closing: true,
      props: {data: {type: 'array', required: true}, height: {type: 'number', required: true}}
    }
  }
}

/** A project with that schema, variables and a bibliography. */
export const project = {
  'rdx.config.json': JSON.stringify({
    schema: 'schema.json',
    variables: {site: {name: '潮 Tides', port: 'Brest'}},
    citations: {bibliography: 'refs.json'}
  }),
  'schema.json': JSON.stringify(schema),
  'refs.json': JSON.stringify([
    {
      id: 'doodson1921',
      title: 'Harmonic development',
      author: [{family: 'Doodson'}],
      issued: '1921'
    }
  ])
}
