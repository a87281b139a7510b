import {bundles, measure} from '../support/bundle.js'

console.log('\nBundle size, minified and gzipped, without React')
let base
for (const [name, code] of Object.entries(bundles)) {
  const {bytes} = await measure(code)
  base ??= bytes
  const kilobytes = (bytes / 1000).toFixed(1).padStart(6)
  console.log(`  ${name.padEnd(28)}${kilobytes} KB  ${(bytes / base).toFixed(3)} ×`)
}
