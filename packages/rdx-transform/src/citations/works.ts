import {createSuggester, didYouMean} from 'rdx-schema/internal'
import {quote} from 'remark-rdx/internal'
import type {Placed} from '../shared/report.js'
import {fail, warn} from '../shared/report.js'
import {frontmatterPlace} from '../tree/frontmatter-place.js'
import type {Cite, Work} from './engine.js'
import type {Library, Page} from './library.js'
import type {Site} from './survey.js'

/** citeproc-js goes through all earlier citations for each one, and compares works pair by pair. */
const mostKeys = 5000

/** Looks up the keys of the citations and of `nocite`, and reports those that give no work. */
export function findWorks(
  {tree, file, matter}: Page,
  {entries, isWhole}: Library,
  sites: Site[]
): {citations: Cite[][]; works: Work[]} {
  const works = new Map<string, Work>()
  const suggest = createSuggester()
  let count = 0

  const citations = sites.map(({node}) =>
    node.keys.flatMap((key) => {
      const work = find(key.id, node)
      return work ? [{...key, work}] : []
    })
  )

  // pandoc's form works too: `'@a, @b'`.
  const uncited = matter.nocite ? String(matter.nocite).match(/[^\s,;@[\]]+/g) : undefined
  const at = uncited ? frontmatterPlace(tree, 'nocite') : undefined
  for (const key of new Set(uncited)) {
    const sound = key === '*' && [...entries].filter(([, entry]) => 'item' in entry)
    for (const each of sound ? sound.map(([name]) => name) : [key]) {
      if (!works.has(each)) find(each, at)
    }
  }
  return {citations, works: [...works.values()]}

  function find(key: string, at: Placed): Work | undefined {
    const entry = entries.get(key)
    if (entry && 'item' in entry) {
      if (++count > mostKeys) return count === mostKeys + 1 ? refuse(at) : undefined
      works.set(key, entry)
      return entry
    }

    if (entry) {
      const reason = `Cannot cite the broken entry ${entry.fault}`
      warn(file, {ruleId: 'invalid-bibliography', reason, actual: key}, at)
    } else if (isWhole) {
      const reason = `Unknown citation key ${quote(key)}; ${advice(key)}`
      warn(file, {ruleId: 'unknown-citation', reason, actual: key}, at)
    }
    return undefined
  }

  function refuse(at: Placed): undefined {
    const reason = `A page may cite or list works at most ${mostKeys} times, so the rest are not formatted; split it`
    fail(file, {ruleId: 'limit-exceeded', reason}, at)
  }

  function advice(key: string): string {
    if (entries.size === 0) {
      return 'name a `bibliography` that has it in the frontmatter, or write `\\[` if this is text'
    }
    const near = suggest(key, entries.keys())
    return near ? didYouMean(near) : 'add it to the bibliography'
  }
}
