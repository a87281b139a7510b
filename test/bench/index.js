// Usage: npm run bench [-- FOLDER]

import {existsSync} from 'node:fs'
import {cpus} from 'node:os'
import {resolve} from 'node:path'
import {benchCache} from './cache.js'
import {benchCli} from './cli.js'
import {benchGrowth} from './growth.js'
import {generatePages, readPages} from './pages.js'
import {benchPeers, pagesForAll} from './peers.js'
import {benchStream} from './stream.js'

const folder = process.argv[2] && resolve(process.env.INIT_CWD ?? '.', process.argv[2])
const given = folder ? existsSync(folder) && readPages(folder) : generatePages(150)
if (!given?.length) {
  console.error(`No .rdx, .mdx or .md pages in ${folder}; name a folder that has some, or none`)
  process.exit(2)
}

// This is the warm-up too.
const pages = pagesForAll(given)
const megabytes = Buffer.byteLength(pages.join('')) / 1e6

console.log(`${pages.length} of ${given.length} pages, ${megabytes.toFixed(2)} MB`)
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`)

benchPeers(pages)
await import('./size.js')
benchCache(pages)
benchStream()
benchCli(given)
await benchGrowth()
