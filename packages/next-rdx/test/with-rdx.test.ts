import {existsSync} from 'node:fs'
import {withRdx} from 'next-rdx'
import {expect, test} from 'vitest'

const loaderOf = (config) => config.turbopack.rules['*.{rdx,rdx}'].loaders[0]

test.each([
  [undefined, ['tsx', 'ts', 'jsx', 'js', 'rdx']],
  [['mdx'], ['mdx', 'rdx']],
  [['rdx'], ['rdx']],
  [['page.rdx'], ['page.rdx']]
])('adds to the page extensions %j', (pageExtensions, expected) => {
  expect(withRdx({pageExtensions}).pageExtensions).toEqual(expected)
})

test('keeps what the site has set, and leaves its object alone', () => {
  const own = {
    basePath: '/docs',
    turbopack: {root: '/', rules: {'*.rdx': {loaders: ['own']}}},
    webpack: (config, {dev}) => ({...config, dev})
  }
  const before = JSON.stringify(own)
  const config = withRdx(own)

  expect(JSON.stringify(own)).toBe(before)
  expect(config).toMatchObject({basePath: '/docs', turbopack: own.turbopack})
  expect(config.webpack({module: {rules: ['own']}}, {dev: true})).toEqual({
    module: {
      rules: [
        'own',
        {test: /\.rdx$/, use: [loaderOf(config)]},
        expect.objectContaining({enforce: 'pre'}),
        expect.objectContaining({enforce: 'pre'})
      ]
    },
    dev: true
  })
})

test('takes a function or a promise', async () => {
  const expected = {env: {phase: 'build'}, pageExtensions: expect.arrayContaining(['rdx'])}
  expect(await withRdx((phase) => ({env: {phase}}))('build')).toMatchObject(expected)
  expect(await withRdx(Promise.resolve({env: {phase: 'build'}}))).toMatchObject(expected)
})

test('names a loader that exists, with options that JSON can hold', () => {
  expect(existsSync(loaderOf(withRdx()).loader)).toBe(true)
  expect(loaderOf(withRdx({}, {config: undefined})).options).toStrictEqual({})
  expect(loaderOf(withRdx({}, {config: 'a.json'})).options).toEqual({config: 'a.json'})
})

test('refuses wrong options', () => {
  expect(() => withRdx({}, {schema: {}})).toThrow('Unknown next-rdx option `schema`')
  expect(() => withRdx({}, {config: {}})).toThrow('expected the path of a config file')
})
