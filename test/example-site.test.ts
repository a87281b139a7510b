import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {standard} from 'rdx-components'
import {parse} from 'rdx-core'
import {expect, test} from 'vitest'
import {root} from '../scripts/workspace.js'
import {descendants} from './support/descendants.js'

test('the example site shows every standard component', () => {
  const folder = join(root, 'examples/site/docs')
  const used = readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.rdx'))
    .flatMap((name) => descendants(parse(readFileSync(join(folder, name), 'utf8'))))
    .map(({name}) => name)

  expect(Object.keys(standard.components).filter((name) => !used.includes(name))).toEqual([])
})
