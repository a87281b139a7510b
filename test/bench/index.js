// Usage: npm run bench [-- FOLDER]

import {existsSync} from 'node:fs'
import {cpus} from 'node:os'
import {resolve} from 'node:path'
import {benchCache} from './cache.js'
import {median, timeEach} from './measure.js'
import {generatePages, readPages} from './pages.js'
import {peers} from './peers.js'
import {benchStream} from './stream.js'

const rounds = 5
const folder = process.argv[2] && resolve(process.env.INIT_CWD ?? '.', process.argv[2])
const given = folder ? existsSync(folder) && readPages(folder) : generatePages(150)
if (!given?.length) {
  console.error(`No .rdx, .mdx or .md pages in ${folder}; name a folder that has some, or none`)
  process.exit(2)
}

// Everyone gets the same pages, so those that MDX refuses are left out. This is the warm-up too.
const everyone = Object.values(peers).flatMap(Object.values)
const pages = given.filter((text) => everyone.every((work) => succeeds(work, text)))
const megabytes = Buffer.byteLength(pages.join('')) / 1e6

console.log(`${pages.length} of ${given.length} pages, ${megabytes.toFixed(2)} MB`)
console.log(`Median of ${rounds} rounds, Node ${process.versions.node}, ${cpus()[0]?.model}`)

for (const [kind, group] of Object.entries(peers)) {
  const times = Object.entries(group).map(([name, work]) => ({name, work, runs: []}))
  // Turn by turn, so that a busy moment of the machine hits all alike.
  for (let round = 0; round < rounds; round++) {
    for (const {work, runs} of times) runs.push(timeEach(pages, work))
  }

  console.log(`\n${kind}`)
  for (const {name, runs} of times) {
    const ratio = median(runs) / median(times[0].runs)
    const milliseconds = median(runs).toFixed(0).padStart(6)
    console.log(`  ${name.padEnd(28)}${milliseconds} ms  ${ratio.toFixed(3)} ×`)
  }
}

await import('./size.js')

benchCache(pages)
benchStream()

function succeeds(work, text) {
  try {
    work(text)
    return true
  } catch {
    return false
  }
}
