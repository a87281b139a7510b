import {spawnSync} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect} from 'vitest'
import {parse} from 'yaml'
import {startServer} from '../support/server.js'
import {root, type Sample} from './manual.js'

const rdx = join(root, 'packages/rdx-cli/bin/rdx.js')
const {scripts} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

const locked = Object.keys(parse(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).packages)
const helps = new Map<string, string>()

/**
 * Runs each `rdx` command. It has to succeed, or else the page has to show what it says. Commands
 * that install, or that work on the checkout, have to name things that exist. Those of other
 * programs, such as git and editors, are not ours to check.
 */
export async function runCommands({value, outputs}: Sample, folder: string): Promise<void> {
  let stdout = ''
  let terminal = ''

  for (const line of value.split('\n')) {
    const [program, ...args] = wordsOf(line)
    if (program === 'npm') checkNpm(args)
    if (program === 'node') expect(existsSync(join(root, args[0])), line).toBe(true)
    if (program !== 'rdx') continue

    if (args[0] === 'preview') await preview(args, folder)
    else if (args[0] === 'lsp') checkMentionedCommand(line)
    else {
      const result = spawnRdx(args, folder)
      const passes = result.status === 0 || (result.status === 1 && outputs.length > 0)
      if (!passes) throw new Error(`\`${line}\` fails:\n${result.stderr}`)
      stdout += result.stdout
      terminal += result.stdout + result.stderr
    }
  }

  for (const {name, lang, value} of outputs) {
    const printed = lang === 'text' ? terminal : stdout
    expect((name ? readFileSync(join(folder, name), 'utf8') : printed).trimEnd()).toBe(value)
  }
}

/** If the text is a call of `rdx`, its command and its flags have to be in the help. */
export function checkMentionedCommand(text: string): void {
  const [program, ...args] = wordsOf(text)
  if (program !== 'rdx') return

  const words = args.slice(0, args[0] === 'schema' ? 2 : 1).filter((word) => /^[a-z]/.test(word))
  const command = words.join(' ')
  if (!helps.has(command)) helps.set(command, spawnRdx([...words, '--help'], root).stdout)
  const help = helps.get(command) ?? ''

  if (!help) throw new Error(`There is no \`rdx ${command}\``)
  for (const flag of args.filter((word) => /^--?[a-z]/.test(word))) {
    if (!help.split(/[\s,]/).includes(flag)) throw new Error(`\`rdx ${command}\` has no ${flag}`)
  }
}

function spawnRdx(args: string[], cwd: string) {
  const env = {...process.env, FORCE_COLOR: '0'}
  return spawnSync(process.execPath, [rdx, ...args], {cwd, env, encoding: 'utf8'})
}

function wordsOf(line: string): string[] {
  const words = line.replace(/^npx (?=rdx )|(?:^|\s)#.*/g, '').match(/"[^"]*"|\S+/g) ?? []
  return words.map((word) => word.replaceAll('"', ''))
}

async function preview(args: string[], cwd: string): Promise<void> {
  const server = await startServer((port) => [process.execPath, rdx, ...args, '--port', port], {
    cwd
  })
  try {
    expect((await fetch(server.url)).status).toBe(200)
  } finally {
    await server.stop()
  }
}

function checkNpm([command, ...args]: string[]): void {
  if (/^(?:run|start|test)$/.test(command) && !args.includes('--prefix')) {
    expect(Object.keys(scripts)).toContain(command === 'run' ? args[0] : command)
  }
  if (command !== 'install') return

  // A package is ours, or one that the workspace installs, in the version that the page names.
  for (const word of args.filter((word) => !/^-|\.tgz$|^git\+/.test(word))) {
    const start = word.includes('@', 1) ? word : `${word}@`
    const exists =
      existsSync(join(root, 'packages', word)) || locked.some((id) => id.startsWith(start))
    if (!exists) throw new Error(`There is no package ${word}`)
  }
}
