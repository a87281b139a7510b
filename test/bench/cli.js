// Usage: node test/bench/cli.js [FOLDER]

import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {availableParallelism, tmpdir} from 'node:os'
import {join} from 'node:path'
import {median} from './measure.js'
import {generatePages, readPages} from './pages.js'

const bin = join(import.meta.dirname, '../../packages/rdx-cli/bin/rdx.js')
const rounds = 15
const count = 10_000
const smallPage = `---\ntitle: Tides\n---\n\n# Tides\n\nThe *moon* pulls [the sea](/sea).\n\n<Note>\n  Twice a day.\n</Note>\n\n\`\`\`js\nplot(tide)\n\`\`\`\n`

/** Has a process say how much memory it had at most, which includes that of its threads. */
const tellMemory = `data:text/javascript,
  if (process.getBuiltinModule('worker_threads').isMainThread) process.on('exit', () =>
    process.getBuiltinModule('fs').writeSync(3, String(process.resourceUsage().maxRSS)))`

/** Times the real command by the clock, so the machine has to be idle. */
export function benchCli(pages) {
  const folder = mkdtempSync(join(tmpdir(), 'rdx-bench-'))
  try {
    benchStart(folder)
    benchMany(folder, pages)
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}

function benchStart(folder) {
  writeFileSync(join(folder, 'page.rdx'), smallPage)
  const calls = Object.entries({
    'node -e 0': ['-e', '0'],
    'rdx check': [bin, 'check', 'page.rdx'],
    'rdx check --no-cache': [bin, 'check', 'page.rdx', '--no-cache']
  }).map(([name, args]) => ({name, args, runs: []}))
  for (let round = 0; round < rounds; round++) {
    for (const {args, runs} of calls) runs.push(node(args, folder).time)
  }

  console.log(`\nThe command on one small page, median of ${rounds} runs`)
  for (const {name, runs} of calls) {
    const ratio = median(runs) / median(calls[0].runs)
    console.log(`${row(name, median(runs))}  ${ratio.toFixed(2)} ×`)
  }
}

function benchMany(folder, pages) {
  let bytes = 0
  for (let index = 0; index < count; index++) {
    const section = join(folder, 'docs', String(Math.floor(index / 100)))
    // No two are the same.
    const text = `${pages[index % pages.length]}\nPage ${index}.\n`
    mkdirSync(section, {recursive: true})
    writeFileSync(join(section, `${index}.rdx`), text)
    bytes += Buffer.byteLength(text)
  }

  const megabytes = (bytes / 1e6).toFixed(0)
  console.log(`\nrdx check on ${count} pages, ${megabytes} MB, ${availableParallelism()} cores`)
  const check = () => node(['--import', tellMemory, bin, 'check', 'docs'], folder)
  const [first, second] = [check(), check()]
  if (first.report !== second.report) throw new Error('The two runs printed different reports')

  for (const [name, {time, memory}] of Object.entries({first, second})) {
    const speed = `${(first.time / time).toFixed(1)} × as fast`
    console.log(`${row(`${name} run`, time)}  ${memory.toFixed(0).padStart(4)} MB  ${speed}`)
  }
}

function node(args, cwd) {
  // Extra certificates, or a preloaded module, would slow Node's own start, and so flatter us.
  const {NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env} = process.env
  const start = performance.now()
  const {status, output} = spawnSync(process.execPath, args, {
    cwd,
    env: {...env, XDG_CACHE_HOME: join(cwd, 'cache')},
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity
  })
  const time = performance.now() - start
  const [, , report, kibibytes] = output
  const isDone = args.includes(bin) ? /^Checked /m.test(report) : status === 0
  if (!isDone) throw new Error(`The command failed:\n${report.slice(-2000)}`)
  return {time, report, memory: (Number(kibibytes) * 1024) / 1e6}
}

function row(name, milliseconds) {
  return `  ${name.padEnd(28)}${milliseconds.toFixed(0).padStart(6)} ms`
}

if (process.argv[1] === import.meta.filename) {
  benchCli(process.argv[2] ? readPages(process.argv[2]) : generatePages(150))
}
