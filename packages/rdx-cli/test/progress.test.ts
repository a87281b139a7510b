import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const erase = '\r\u001B[K'

/** What a terminal of 20 columns would get. Node cannot open a real one for a child. */
function onTerminal(files, env = {}) {
  const folder = folderWith({
    ...files,
    'tty.mjs': 'Object.assign(process.stderr, {isTTY: true, columns: 20})'
  })
  const NODE_OPTIONS = `--import=${pathToFileURL(join(folder, 'tty.mjs'))}`
  return rdx(folder, ['check'], {env: {NODE_OPTIONS, TERM: 'xterm', NO_COLOR: '1', ...env}}).stderr
}

test('progress fits on one line, and is erased before each message and the summary', () => {
  const frames = onTerminal({'a-very-long-name-潮汐.rdx': '</A>', 'b.rdx': 'b'}).split(erase)
  expect(frames).toEqual([
    '',
    '[1/2] …ame-潮汐.rdx',
    expect.stringMatching(/^a-very-long-name-潮汐.rdx:1:1: error: /),
    '[2/2] b.rdx',
    'Checked 2 files: 1 error\n'
  ])
})

test('a dumb terminal gets none', () => {
  expect(onTerminal({'a.rdx': 'a', 'b.rdx': 'b'}, {TERM: 'dumb'})).toBe(
    'Checked 2 files: no problems\n'
  )
})
