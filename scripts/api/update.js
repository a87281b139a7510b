// Adds what is new to public-api.txt. What is gone stays in it, and is an error.
import {readFileSync, writeFileSync} from 'node:fs'
import {difference, listingPath, parseListing, printListing, union} from './listing.js'
import {readSurface} from './surface.js'

const listing = parseListing(readFileSync(listingPath, 'utf8'))
const surface = readSurface(listing)

writeFileSync(listingPath, printListing(union(listing, surface)))
for (const line of difference(surface, listing)) console.log(`Added ${line}`)
for (const line of difference(listing, surface)) {
  console.error(`Gone, but users rely on it: ${line}`)
  process.exitCode = 1
}
