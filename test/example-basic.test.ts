import {spawnSync} from 'node:child_process'
import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'

const example = join(import.meta.dirname, '../examples/basic')
const out = join(example, 'out')

test('the basic example checks cleanly, and renders complete pages', () => {
  rmSync(out, {recursive: true, force: true})
  const run = spawnSync('npm start', {cwd: example, shell: true, encoding: 'utf8'})
  expect(run.stderr).toContain('Checked 3 files: no problems')
  expect(run.stdout).toContain(`Rendered 3 pages to ${out}`)
  expect(run.status).toBe(0)

  for (const name of ['index', 'tables', 'twelfths']) {
    const html = readFileSync(join(out, `${name}.html`), 'utf8')
    expect(html).toMatch(/^<!doctype html>.*<main><h1 .*Gull Haven.*<\/main>.*<\/html>$/s)
    expect(html).toContain('<aside class="notice ')
    // Every component is mapped, and every variable resolved.
    expect(html).not.toMatch(/data-rdx|\{\$/)
  }
})
