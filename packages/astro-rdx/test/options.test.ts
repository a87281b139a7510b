import rdx from 'astro-rdx'
import {expect, test} from 'vitest'

test('the integration has the name of its package', () => {
  expect(rdx().name).toBe('astro-rdx')
})

test.each([
  [null, '`options`, expected an object'],
  [{schema: {}}, "not `schema`; RDX's own settings go in `rdx.config.ts`"],
  [{config: {}}, '`config`, expected the path of a file'],
  [{components: './components'}, '`components`, expected an object'],
  [{components: {'My Notice': './a.astro'}}, '`components.My Notice`, expected the name of'],
  [{components: {A: () => {}}}, '`components.A`, expected a path'],
  [{components: {A: ''}}, '`components.A`, expected a path'],
  [{components: {A: {from: './a.tsx', hydrate: 'load'}}}, 'not `hydrate`'],
  [{components: {A: {from: './a.tsx', export: 'a b'}}}, '`components.A.export`'],
  [{components: {A: {from: './a.tsx', client: true}}}, '`components.A.client`'],
  [{components: {A: {from: './a.tsx', client: 'only'}}}, '`{only: framework}`'],
  [{components: {A: {from: './a.astro', client: 'load'}}}, 'an Astro component has no `client`']
])('refuses the options %j', (options, message) => {
  expect(() => rdx(options)).toThrow(message)
})
