import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {config, project} from './project.js'
import {hrefs, part} from './site.js'

const alone = ['--jobs', '1', '--no-cache']

function pages(count: number, text: (index: number) => string) {
  return Object.fromEntries(
    Array.from({length: count}, (_, index) => [`docs/p${index}.rdx`, text(index)])
  )
}

describe('threads and the cache change no byte', () => {
  const files = {
    ...pages(
      70,
      (index) => `---
title: Page ${index}
lang: ${index % 2 ? 'de' : 'en'}
---

## Tides

[next](p${index + 1}#${index % 7 ? 'tides' : 'tide'}) ![](${index % 9 ? 'a' : 'b'}.png) <Shout>a</Shout>

${['<Include src="_part.rdx" />', '</Stray>', '$x^2$', '```js\nlet a\n```', '<b>{$gone}</b>'][index % 5]}`
    ),
    'docs/_part.rdx': 'Shared\n\n[gone](gone) </Part>',
    'docs/a.png': '',
    'docs/latin.rdx': new Uint8Array([0xe9]),
    'docs/throws.rdx': 'a',
    'rdx.config.js': config(
      `errors: 'render',
      components: {Shout: (_, children) => ({type: 'element', tagName: 'b', properties: {}, children})},
      labels: (file) => (file.data.matter.lang === 'de' ? {Next: 'Weiter'} : {}),
      remarkPlugins: [() => (_, file) => {
        if (file.stem.endsWith('3')) console.error('At', file.stem)
        if (file.stem === 'throws' && !process.env.CALM) throw new Error('No')
      }]`,
      'console.log("Loading")'
    )
  }

  test.each([
    ['check docs gone.rdx --links --images', {FORCE_COLOR: '1'}, 'docs/_part.rdx:3:1'],
    ['check docs --links --format json', {}, 'did you mean `p1#tides`?'],
    ['build docs', {CALM: '1'}, 'Weiter']
  ])('of `rdx %s`', (command, env, sample) => {
    const args = command.split(' ')
    const {run} = project(args[0] === 'build' ? {...files, 'docs/latin.rdx': 'é'} : files)
    const expected = run([...args, ...alone], env)
    expect(expected.threads).toEqual(new Set([0]))
    expect(expected.output.stderr).toContain('At p13\n')
    expect(JSON.stringify(expected.output)).toContain(sample)

    const threaded = run([...args, '--jobs', '3'], env)
    expect([...threaded.threads].filter(Boolean)).toHaveLength(2)
    expect(threaded.output).toEqual(expected.output)

    const cached = run(args, env)
    expect(cached.rendered).toEqual([])
    expect(cached.output).toEqual(expected.output)
  })
})

test('a short run starts no thread', () => {
  expect(project(pages(3, () => 'a')).run(['check']).threads).toEqual(new Set([0]))
})

test.each([
  ['cannot load the config', '', 'if (!isMainThread) throw new Error("Not here")'],
  ['dies', 'remarkPlugins: [() => () => { if (!isMainThread) process.exit(1) }]', ''],
  [
    'has a result that cannot be sent',
    `blueprints: {default: {rehypePlugins: [() => (tree) => ({type: 'root', children: [
      {type: 'element', tagName: 'html', properties: {}, children: tree.children, data: {f() {}}}
    ]})]}}`,
    ''
  ]
])('the main thread takes over from a worker that %s', (_, fields, head) => {
  const {run} = project({
    ...pages(5, (index) => `Page ${index}`),
    'rdx.config.js': config(fields, `import {isMainThread} from 'node:worker_threads'\n${head}`)
  })
  const {output} = run(['build', 'docs', '--jobs', '2'])
  expect(output.site['p0.html']).toContain('Page 0')
  expect(output).toEqual(run(['build', 'docs', ...alone]).output)
})

test('a config can import rdx-core, and set the options of a plugin that the pipeline has', () => {
  const {folder, run} = project({
    ...pages(2, () => '## Tides'),
    'rdx.config.js': `import {defineConfig} from 'rdx-core'
      import {remarkHeadingIds} from 'rdx-transform'
      export default defineConfig({
        headingIds: {anchors: true},
        remarkPlugins: [[remarkHeadingIds, {anchors: true}]]
      })`
  })
  for (const name of ['rdx-core', 'rdx-transform']) {
    symlinkSync(join(import.meta.dirname, '../..', name), join(folder, 'node_modules', name))
  }

  // A second copy of the plugin would add a second anchor.
  const {site} = run(['build', 'docs', '--jobs', '2']).output
  expect(hrefs(part(site['p0.html'], 'h2'))).toEqual(['#tides'])
})

test.each(['0', '1.5', 'all', '1000'])('--jobs %s is a wrong call', (jobs) => {
  const {output} = project(pages(1, () => 'a')).run(['check', '--jobs', jobs])
  expect(output.stderr).toContain('for `--jobs`, expected a whole number from 1 to 64')
  expect(output.status).toBe(2)
})
