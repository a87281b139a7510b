import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import {expect, test} from 'vitest'

test('the built package imports no parser and no Node module', () => {
  const dist = join(import.meta.dirname, '../dist')
  const imports = readdirSync(dist, {recursive: true})
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => ts.preProcessFile(readFileSync(join(dist, name), 'utf8')).importedFiles)
    .map(({fileName}) => fileName)
    .filter((name) => !name.startsWith('.'))

  expect(new Set(imports)).toEqual(new Set(['leven', 'rdx-ast', 'remark-rdx/internal']))
})
