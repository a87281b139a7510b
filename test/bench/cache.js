import {createProcessor} from 'rdx-core'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {median, timeEach} from './measure.js'

const rounds = 5
/** A hit is too quick to time once. */
const repeats = 20

/** Compares a hit, with the copy that its caller gets, to a parse by micromark. */
export function benchCache(pages) {
  // As many as the cache holds by default, from all over the folder.
  const step = Math.ceil(pages.length / 50)
  const texts = pages.filter((_, index) => index % step === 0)
  const micromark = unified().use(remarkRdx).freeze()
  const cached = createProcessor({})
  const parseAll = (processor, list) => timeEach(list, (text) => processor.parse(text))
  const [parses, hits] = [[], []]

  parseAll(cached, texts)
  for (let round = 0; round < rounds; round++) {
    // New strings, as from a request: V8 would remember the hash of an old one.
    const requests = Array.from({length: repeats}, () => texts.map(reread)).flat()
    parses.push(parseAll(micromark, texts))
    hits.push(parseAll(cached, requests) / repeats)
  }

  const [parse, hit] = [parses, hits].map((runs) => median(runs) / texts.length)
  console.log(`\nThe cache, for one of ${texts.length} pages`)
  console.log(`  parse by micromark  ${parse.toFixed(3)} ms`)
  console.log(
    `  hit                 ${hit.toFixed(3)} ms  ${(parse / hit).toFixed(0)} times as fast`
  )
}

function reread(text) {
  return Buffer.from(text).toString()
}
