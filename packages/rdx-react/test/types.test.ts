import {spawnSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {expect, test} from 'vitest'

test('a schema types the props of components', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const project = join(import.meta.dirname, 'types')
  const {stdout, status} = spawnSync(process.execPath, [tsc, '-p', project], {encoding: 'utf8'})
  expect({stdout, status}).toEqual({stdout: '', status: 0})
})
