import {readdirSync, rmSync} from 'node:fs'
import {get} from 'node:http'
import {join} from 'node:path'
import {text} from 'node:stream/consumers'
import {expect, onTestFinished, test} from 'vitest'
import {type Files, folderWith, writeFiles} from '../../../test/support/folder.js'
import {startServer} from '../../../test/support/server.js'
import {bin, rdx} from './rdx.js'
import {link} from './site.js'

async function preview(files: Files) {
  const folder = folderWith(files)
  const command = (port) => [process.execPath, bin, 'preview', 'docs', '--port', port]
  const {url, output, stop} = await startServer(command, {cwd: folder})
  onTestFinished(stop)

  // Not `fetch`, which would tidy the path and set the host.
  const request = (path, headers = {}) =>
    new Promise((resolve, reject) => {
      get(url, {path, headers}, async (response) => {
        resolve({status: response.statusCode, ...response.headers, body: await text(response)})
      }).on('error', reject)
    })
  const eventually = (path) =>
    expect.poll(async () => (await request(path)).body, {timeout: 30_000})
  return {folder, url, output, request, eventually, write: (more) => writeFiles(folder, more)}
}

test('it serves the site from memory, on the loopback address', async () => {
  const {folder, url, output, request} = await preview({
    'docs/a/index.md': '# A',
    'docs/C# 1%.md': '# Odd',
    'docs/i.svg': '<svg/>'
  })
  await expect.poll(output).toContain(`The preview is at ${url}/`)
  expect(await request('/')).toMatchObject({
    status: 200,
    'content-type': 'text/html; charset=utf-8'
  })
  expect(await request('/i.svg')).toMatchObject({'content-type': 'image/svg+xml', body: '<svg/>'})
  expect((await request('/C%23%201%25.html')).body).toContain('Odd')
  expect(await request('/a?b')).toMatchObject({status: 302, location: '/a/index.html?b'})
  expect((await request('/rdx-assets/style.css')).body).toContain('.rdx-prose')
  expect((await request('/none')).status).toBe(404)
  expect(readdirSync(folder)).toEqual(['docs'])

  const second = rdx(folder, ['preview', 'docs', '--port', new URL(url).port])
  expect(second).toMatchObject({status: 2, stderr: expect.stringContaining('it is in use')})
})

test('it serves nothing but the site, and only under its own name', async () => {
  const {folder, request} = await preview({
    'secret.txt': 'secret',
    'docs/.env': 'secret',
    'docs/_part.md': 'secret',
    'docs/index.md': '[a](../secret.txt) [b](.env)',
    'docs/swapped.txt': 'public'
  })
  rmSync(join(folder, 'docs/swapped.txt'))
  link(folder, {'docs/swapped.txt': '../secret.txt', 'docs/up': '..'})

  const outside = ['/../secret.txt', '/%2e%2e/secret.txt', '/..%2fsecret.txt', '/..\\secret.txt']
  const hidden = ['/.env', '/_part.md', '/index.md', '/swapped.txt', '/up/secret.txt', '/%00', '//']
  for (const path of [...outside, ...hidden, join(folder, 'secret.txt')]) {
    const {status, body} = await request(path)
    expect(status, path).toBe(404)
    expect(body, path).not.toContain('secret')
  }

  expect((await request('/', {host: 'localhost:1234'})).status).toBe(200)
  for (const host of ['example.com', 'localhost.example.com', '127.0.0.1.example.com']) {
    expect((await request('/', {host})).status, host).toBe(403)
  }
})

test('it follows pages, includes, assets and the config', async () => {
  const {folder, eventually, write} = await preview({
    'docs/index.rdx': '<Include src="_in.rdx" />\n\n<Include src="../out.rdx" />\n\n{$v} [b](b.md)',
    'docs/_in.rdx': 'inner',
    'out.rdx': 'outer',
    'docs/a.txt': 'one'
  })
  write({'docs/_in.rdx': 'inner two'})
  await eventually('/').toContain('inner two')
  write({'out.rdx': 'outer two'})
  await eventually('/').toContain('outer two')
  write({'docs/a.txt': 'two'})
  await eventually('/a.txt').toBe('two')
  write({'rdx.config.json': '{"variables": {"v": "first"}}'})
  await eventually('/').toContain('first')
  write({'rdx.config.json': '{"variables": {"v": "second"}}'})
  await eventually('/').toContain('second')
  write({'docs/b.md': '# Bee'})
  await eventually('/').toContain('<a href="b.html">b</a>')
  rmSync(join(folder, 'docs/b.md'))
  await eventually('/b.html').toContain('no such page')
})

test('it shows errors as text, and recovers', async () => {
  const {request, eventually, write} = await preview({
    'rdx.config.json': '{"<b>": 1}',
    'docs/index.rdx': 'Kept\n\n<Include src="../parts/<i>.rdx" />',
    'docs/fine.md': 'Fine',
    'docs/bytes.md': new Uint8Array([0xff, 0x41])
  })
  expect(await request('/')).toMatchObject({status: 500, body: expect.stringContaining('&#x3C;b>')})

  write({'rdx.config.json': '{}'})
  await eventually('/').toMatch(/Kept.*id="rdx-errors".*docs\/index\.rdx:3:1: error: .*&#x3C;i>/s)
  expect((await request('/')).body).not.toContain('<i>')
  expect((await request('/fine.html')).body).not.toContain('rdx-errors')
  expect((await request('/bytes.html')).body).toContain('invalid-encoding')

  write({'parts/<i>.rdx': 'Found'})
  await eventually('/').toContain('Found')
  expect((await request('/')).body).not.toContain('rdx-errors')
})

test('it goes on when the folder is deleted and made again', async () => {
  const {folder, eventually, write} = await preview({'docs/index.md': 'First'})
  rmSync(join(folder, 'docs'), {recursive: true})
  await eventually('/').toContain('Cannot read the folder')
  write({'docs/index.md': 'Second'})
  await eventually('/').toContain('Second')
  write({'docs/index.md': 'Third'})
  await eventually('/').toContain('Third')
})
