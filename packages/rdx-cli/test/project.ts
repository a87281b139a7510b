import {existsSync, readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {type Files, folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'
import {readTree} from './site.js'

/** A plugin that notes each page that is rendered, and in which thread. */
const spy = `import {appendFileSync} from 'node:fs'
import {threadId} from 'node:worker_threads'
export default () => (_, file) => appendFileSync('rendered.log', file.stem + ' ' + threadId + '\\n')`

/** A config that has the spy, and what `fields` adds. */
export function config(fields = '', head = ''): string {
  return `import spy from './spy.js'\n${head}\nexport default {rehypePlugins: [spy], ${fields}}`
}

/** A project with packages installed. `run` gives all that a user gets, and what the spy saw. */
export function project(files: Files) {
  const folder = folderWith({
    'package.json': '{"type": "module"}',
    'node_modules/.keep': '',
    'spy.js': spy,
    'rdx.config.js': config(),
    ...files
  })

  function run(args: string[], env = {}) {
    const log = join(folder, 'rendered.log')
    for (const path of [log, join(folder, 'dist')]) rmSync(path, {recursive: true, force: true})
    const output = {...rdx(folder, args, {env}), site: readTree(join(folder, 'dist'))}
    const lines = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []
    const notes = lines.map((line) => line.split(' '))
    const rendered = [...new Set(notes.map(([name]) => name))].sort()
    return {output, rendered, threads: new Set(notes.map(([, id]) => Number(id)))}
  }

  return {folder, cache: join(folder, 'node_modules/.cache/rdx'), run}
}
