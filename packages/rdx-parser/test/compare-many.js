// Usage: node packages/rdx-parser/test/compare-many.js [COUNT [SEED]]
//
// Holds the two parsers to each other on more documents than the tests have time for.

import {differences} from './support/compare.js'
import {documents} from './support/documents.js'

const [count = 1_000_000, seed = 1] = process.argv.slice(2).map(Number)
let found = 0

for (const text of differences(documents(seed, count))) {
  console.log(JSON.stringify(text))
  found++
}
console.log(`${found} of ${count} documents differ`)
process.exitCode = found > 0 ? 1 : 0
