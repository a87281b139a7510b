import {readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {render} from 'rdx-core'
import {loadConfig} from 'rdx-core/node'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {folderWith} from './support/folder.ts'

const page = readFileSync(join(import.meta.dirname, '../docs/recipes.md'), 'utf8')
const recipes = []
for (const node of unified().use(remarkRdx).parse(page).children) {
  if (node.depth === 2) recipes.push({title: node.children.map(({value}) => value).join('')})
  if (node.type === 'code') recipes.at(-1)[node.lang] = node.value
}

test('every recipe is found', () => {
  expect(recipes).toHaveLength(13)
})

test.for(recipes)('$title', async ({js, rdx, html}) => {
  const cwd = folderWith({'rdx.config.js': js})
  symlinkSync(join(import.meta.dirname, 'node_modules'), join(cwd, 'node_modules'), 'junction')
  const {config} = await loadConfig({cwd})

  expect(await render(rdx, config)).toMatchObject({html, messages: []})
})
