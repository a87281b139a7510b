// public-api.txt: a heading at the start of a line, and its names indented below it.
import {join} from 'node:path'
import {root} from '../workspace.js'

export const listingPath = join(root, 'public-api.txt')

const header = `# All that is public, and stays supported. See docs/releasing.md.
# \`npm run api\` adds what is new. It removes nothing.`

/** Gives a map from each heading to its names. */
export function parseListing(text) {
  const sections = text.split(/^(?=\S)/m).filter((section) => /^[^\s#]/.test(section))
  return new Map(
    sections.map((section) => {
      const [heading, ...names] = section.trim().split(/\s*\n\s*/)
      return [heading, names]
    })
  )
}

export function printListing(listing) {
  const sections = [...listing.keys()]
    .sort()
    .map((heading) => [heading, ...sortNames(listing.get(heading))].join('\n  '))
  return `${[header, ...sections].join('\n\n')}\n`
}

/** What `listing` has and `other` lacks, each as a line for a message. */
export function difference(listing, other) {
  return [...listing].flatMap(([heading, names]) => {
    const others = other.get(heading)
    if (!others) return [heading]
    return names.filter((name) => !others.includes(name)).map((name) => `${heading}: ${name}`)
  })
}

export function union(listing, other) {
  const headings = new Set([...listing.keys(), ...other.keys()])
  const names = (heading) => [listing, other].flatMap((each) => each.get(heading) ?? [])
  return new Map([...headings].map((heading) => [heading, [...new Set(names(heading))]]))
}

function sortNames(names) {
  const isType = (name) => name.startsWith('type ')
  return names.toSorted().sort((a, b) => isType(a) - isType(b))
}
