import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import manifest from '../package.json' with {type: 'json'}
import {rdx} from './rdx.js'

test('--version', () => {
  expect(rdx('.', ['--version'])).toEqual({status: 0, stdout: `${manifest.version}\n`, stderr: ''})
})

test.each([
  [['--help'], /check +Report.*render +Turn/s],
  [['render', '-h'], /--output FILE/],
  [['help', 'check'], /--schema FILE/]
])('%j gives help with examples', (args, text) => {
  const {status, stdout} = rdx('.', args)
  expect(stdout).toMatch(text)
  expect(stdout).toContain('Examples:')
  expect(status).toBe(0)
})

test.each([
  [[], 'Usage: rdx COMMAND'],
  [['constructor'], 'Unknown command `constructor`, expected one of `check`'],
  [['check', '--shema', 'a'], 'Unknown option `--shema`'],
  [['check', '--schema'], 'Missing value after `--schema`'],
  [['check', '--schema', '--config', 'a'], 'Missing value after `--schema`'],
  [['check', ''], 'Unexpected empty argument'],
  [['render'], 'Got no file to render'],
  [['render', 'a.rdx', 'b.rdx'], 'Got 2 files to render'],
  [['render', 'gone.rdx'], 'gone.rdx: error: Cannot read the file: it does not exist'],
  [['render', '.'], 'it is a folder'],
  [['render', 'a.rdx', '-o', '.'], '.: error: Cannot write the file'],
  [['render', 'a.rdx', '-o', './a.rdx'], 'over its own source'],
  [['check', '--config', 'gone.ts'], 'gone.ts: error: Cannot read the file'],
  [['check', '--config', 'throws.js'], 'throws.js:1:7: error: No key [invalid-config]'],
  [['check', '--config', 'errors.json'], '`errors`, expected one of'],
  [['check', '--schema', 'broken.json'], 'broken.json:1:12: error:'],
  [['check', '--schema', 'wrong.json'], 'wrong.json: error: Invalid schema at `strict`']
])('%j is a wrong call', (args, text) => {
  const folder = folderWith({
    'a.rdx': 'a',
    'throws.js': 'throw new Error("No key")',
    'errors.json': '{"errors": "ignore"}',
    'broken.json': '{"strict": }',
    'wrong.json': '{"strict": 1}'
  })
  const {status, stdout, stderr} = rdx(folder, args)
  expect(stderr).toContain(text)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect({status, stdout}).toEqual({status: 2, stdout: ''})
})

test('colour is off in a pipe, on with FORCE_COLOR, and off again with NO_COLOR', () => {
  const isColored = (env) =>
    rdx(folderWith({}), ['check', '-'], {input: '</A>', env}).stderr.includes('\u001B[')
  expect(isColored({})).toBe(false)
  expect(isColored({FORCE_COLOR: '1'})).toBe(true)
  expect(isColored({FORCE_COLOR: '1', NO_COLOR: '1'})).toBe(false)
})
