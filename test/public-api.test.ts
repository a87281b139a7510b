import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {difference, listingPath, parseListing, printListing, union} from '../scripts/api/listing.js'
import {readSurface} from '../scripts/api/surface.js'

const listing = parseListing(readFileSync(listingPath, 'utf8'))
const surface = readSurface(listing)

test('nothing in public-api.txt has disappeared', () => {
  const advice = 'Users rely on these; bring them back (see docs/releasing.md)'
  expect(difference(listing, surface), advice).toEqual([])
})

test('all that is public is in public-api.txt', () => {
  const advice = 'These are new; make them internal, or promise them for good with `npm run api`'
  expect(difference(surface, listing), advice).toEqual([])
})

test('an update adds what is new, and keeps what is gone', () => {
  const before = parseListing('# A comment\n\nmodule a\n  gone\n  type Kept\n\nfile a/gone.css\n')
  const now = parseListing('module a\r\n  new\r\n  type Kept\r\n')
  const after = parseListing(printListing(union(before, now)))

  expect(difference(after, before)).toEqual(['module a: new'])
  expect(difference(after, now)).toEqual(['file a/gone.css', 'module a: gone'])
})
