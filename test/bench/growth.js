// Usage: node test/bench/growth.js [--full | --size BYTES] [--work NAME]… [--verbose] [SHAPE]…
//
// What ten times the input costs, in processor time and in the peak of the heap. Each shape gets a
// size at which it takes long enough to measure. `--full` is 500 KB against 5 MB, and takes hours
// unless some shapes are named.

import {fork} from 'node:child_process'
import {once} from 'node:events'
import {availableParallelism} from 'node:os'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {shapes} from './shapes.js'

const allWorks = ['parse', 'micromark', 'render', 'stream', 'ast', 'format']
const target = 15
/** Ten times this is just within the limit on size. */
const fullSize = 490_000

export async function benchGrowth(options = {}) {
  const {size, verbose, works = allWorks, names = Object.keys(shapes)} = options
  const jobs = names.flatMap((shape) => works.map((work) => ({work, shape, size})))
  const queue = jobs.values()
  const rows = []

  // Two large heaps at once are more than many machines have.
  const count = size ? 1 : Math.min(availableParallelism(), 4)
  await Promise.all(Array.from({length: count}, takeJobs))

  const over = rows.filter((row) => worst(row) > target).length
  console.log(`\nTen times the input: ${over} of ${rows.length} are past ${target} ×. The worst:`)
  for (const row of rows.sort((a, b) => worst(b) - worst(a)).slice(0, 8)) print(row)
  await benchRefusal(works)

  async function takeJobs() {
    const child = createChild({heap: 4096, seconds: size ? 600 : 60})
    for (const job of queue) {
      let row = await child.ask(job)
      // One slow run is more often the machine's doing than the code's.
      for (let tries = 1; tries < 3 && !row.failure && worst(row) > target; tries++) {
        row = least(row, await child.ask({...job, size: row.size}))
      }
      rows.push(row)
      if (verbose) print(row)
    }
    child.stop()
  }
}

async function benchRefusal(works) {
  const child = createChild({heap: 512, seconds: 60})
  console.log('\n20 MB of text, refused under a heap of 512 MB')
  for (const work of works)
    print(await child.ask({work, shape: 'prose', size: 20e6, pastLimit: true}))
  child.stop()
}

/** A process that does one job at a time. One that crashes or hangs is replaced. */
function createChild({heap, seconds}) {
  // With one thread, processor time has nothing of a compiler or a collector that runs alongside.
  const execArgv = ['--single-threaded', '--expose-gc', `--max-old-space-size=${heap}`]
  const options = {execArgv, stdio: ['ignore', 'ignore', 'ignore', 'ipc']}
  let child

  function stop() {
    child?.kill('SIGKILL')
    child = undefined
  }

  async function ask(job) {
    child ??= fork(new URL('growth-child.js', import.meta.url), options)
    const signal = AbortSignal.timeout(seconds * 1000)
    child.send(job)
    const result = await Promise.race([
      once(child, 'message', {signal}).then(([message]) => message),
      once(child, 'exit', {signal}).then(([code, name]) => ({failure: `crashed (${name ?? code})`}))
    ]).catch(() => ({failure: `not done in ${seconds} s`}))

    child.removeAllListeners('exit').removeAllListeners('error')
    if (result.failure) stop()
    return {...job, ...result}
  }

  return {ask, stop}
}

/** The least of each figure of two runs, for the smaller text as for the larger. */
function least(row, other) {
  if (other.failure) return other
  const of = (side) => ({
    time: Math.min(row[side].time, other[side].time),
    memory: Math.min(row[side].memory, other[side].memory)
  })
  return {...row, small: of('small'), large: of('large')}
}

/** Less than a millisecond or a megabyte is mostly noise, and counts as that much. */
function ratios({small, large}) {
  return [large.time / Math.max(small.time, 1), large.memory / Math.max(small.memory, 1e6)]
}

function worst(row) {
  return row.failure ? Number.MAX_VALUE : Math.max(...ratios(row))
}

function print(row) {
  const {work, shape, failure, size, small, large} = row
  const name = `  ${work.padEnd(11)}${shape.padEnd(36)}`
  if (failure) return console.log(name + failure)

  const cell = (value, unit, digits = 0) => `${value.toFixed(digits).padStart(6)} ${unit}`
  const [time, memory] = [cell(large.time, 'ms'), cell(large.memory / 1e6, 'MB')]
  if (!small) return console.log(name + time + memory)
  const [slower, larger] = ratios(row).map((ratio) => cell(ratio, '×', 1))
  console.log(name + cell(size / 100, 'KB') + time + slower + memory + larger)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const {values, positionals} = parseArgs({
    allowPositionals: true,
    options: {
      full: {type: 'boolean'},
      size: {type: 'string'},
      work: {type: 'string', multiple: true},
      verbose: {type: 'boolean'}
    }
  })
  const unknown =
    positionals.find((name) => !Object.hasOwn(shapes, name)) ??
    values.work?.find((name) => !allWorks.includes(name))
  if (unknown) {
    console.error(
      `Unknown \`${unknown}\`, expected a shape of shapes.js, or as work ${allWorks.join(', ')}`
    )
    process.exit(2)
  }

  const names = positionals.length > 0 ? positionals : undefined
  await benchGrowth({
    size: values.full ? fullSize : Number(values.size) || undefined,
    works: values.work,
    names,
    verbose: values.verbose
  })
}
