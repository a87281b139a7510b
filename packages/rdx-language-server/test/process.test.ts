import {spawn} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {bin, rdx} from '../../rdx-cli/test/rdx.js'
import {editor, eventually} from './editor.js'

const noisy = (more = '') => ({
  'rdx.config.js': `import {execFileSync} from 'node:child_process'
    import {writeSync} from 'node:fs'
    function print() {
      console.log('console')
      process.stdout.write('stream\\n')
      ${more}
    }
    print()
    export default {remarkPlugins: [() => print]}`
})

test('what a config or a plugin prints goes to stderr, in whatever way', async () => {
  const client = await editor(
    noisy(`writeSync(1, 'descriptor\\n')
      execFileSync(process.execPath, ['-p', '"program"'], {stdio: 'inherit'})`)
  )
  await client.open('page.rdx', '{$a}')
  expect(await client.marks()).toEqual([['undefined-variable', '{$a}']])
  await eventually(() => client.heard.stderr).toContain(
    'console\nstream\ndescriptor\nprogram\n'.repeat(2)
  )
})

test('`startServer()` serves on stdin and stdout, and keeps them clean', async () => {
  const entry = new URL('../dist/index.js', import.meta.url)
  const client = await editor(noisy(), {
    args: ['-e', `import('${entry}').then((server) => server.startServer())`]
  })
  await client.open('page.rdx', '{$a}')
  expect(await client.marks()).toEqual([['undefined-variable', '{$a}']])
  await eventually(() => client.heard.stderr).toContain('console\nstream\n'.repeat(2))
})

test('a plugin that throws, now or later, does not end the server', async () => {
  const client = await editor({
    'rdx.config.js': `export default {rehypePlugins: [() => () => {
      setTimeout(() => { throw new Error('In a timer') })
      Promise.reject(new Error('In a promise'))
      throw new Error('At once')
    }]}`
  })
  await client.open('page.rdx', '# A')
  expect(await client.diagnostics()).toMatchObject([{severity: 1, message: 'At once'}])
  await eventually(() => client.heard.logged.join()).toMatch(/In a promise.*In a timer/s)
  expect((await client.ask('documentSymbol', '# B')).result).toMatchObject([{name: 'B'}])
})

test('the exit code is 0 after `shutdown`, and 1 without it', async () => {
  const client = await editor()
  await client.connection.sendRequest('shutdown')
  await client.connection.sendNotification('exit')
  expect(await client.exit).toBe(0)

  const left = await editor()
  left.server.stdin.end()
  expect(await left.exit).toBe(1)
})

test('it ends with the process that `--clientProcessId` names', async () => {
  const parent = spawn(process.execPath, ['-e', 'process.stdin.resume()'])
  const client = await editor(
    {},
    {args: [bin, 'lsp', '--stdio', `--clientProcessId=${parent.pid}`]}
  )
  parent.stdin.end()
  expect(await client.exit).toBe(1)
})

test('without `--stdio`, it is a wrong call', () => {
  const {status, stderr} = rdx('.', ['lsp'])
  expect(status).toBe(2)
  expect(stderr).toContain('Missing `--stdio`')
})

test('the other commands load nothing of the server', () => {
  for (const name of ['rdx-cli.js', 'rdx-cli-bundle.js', 'rdx-cli-bundle.check.js']) {
    const code = readFileSync(new URL(`../../rdx-cli/dist/${name}`, import.meta.url), 'utf8')
    expect(/vscode-|onInitialize|["']rdx-language-server["']/.test(code), name).toBe(false)
  }
})
