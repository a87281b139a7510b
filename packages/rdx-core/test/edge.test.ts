import {join} from 'node:path'
import {runInNewContext} from 'node:vm'
import {build} from 'esbuild'
import {expect, test} from 'vitest'

test('the main entry runs with nothing of Node', async () => {
  const {outputFiles} = await build({
    entryPoints: [join(import.meta.dirname, '../dist/index.js')],
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    conditions: ['worker'],
    globalName: 'rdx'
  })
  const call = `rdx.renderSync('---\\na: b\\n---\\n# {$a} <i onclick="x">&copy;</i>').html`
  const webGlobals = {structuredClone, TextDecoder, TextEncoder, URL}

  expect(runInNewContext(`${outputFiles[0].text};${call}`, webGlobals)).toBe(
    '<h1 id="b-">b <i>©</i></h1>'
  )
})
