// Measures what growth.js asks for, in a process that may run out of time or memory.

import {GCProfiler, getHeapStatistics} from 'node:v8'
import {createStream, parse, renderSync} from 'rdx-core'
import rdxParser from 'rdx-parser'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {createFormatter} from '../../packages/rdx-language-server/dist/format/formatter.js'
import {time} from './measure.js'
import {generatePages} from './pages.js'
import {shapes} from './shapes.js'

const micromark = unified().use(remarkRdx).freeze()
const parser = micromark().use(rdxParser).freeze()
const format = createFormatter({})
const config = {errors: 'render', cache: false}

const works = {
  parse: (text) => parser.parse(text),
  micromark: (text) => micromark.parse(text),
  render: (text) => renderSync(text, config),
  stream: (text) => createStream(config).push(text),
  ast: parse,
  format: (text) => format(new VFile(text))
}

/** The milliseconds that the smaller text should take, when no size is asked for. */
const enough = 3
const largest = 490_000

// Code that is not yet compiled would make every small size seem large enough.
for (const page of generatePages(10)) for (const work of Object.values(works)) work(page)

process.on('message', ({work, shape, size, pastLimit}) => {
  try {
    const measure = pastLimit ? refusal : growth
    process.send(measure(works[work], shapes[shape], size))
  } catch (error) {
    process.send({failure: String(error).slice(0, 100)})
  }
})

function growth(work, shape, size = findSize(work, shape)) {
  const [small, large] = [textOf(shape, size), textOf(shape, size * 10)]
  // Ten small results, kept, give the collector as much to do as the large one does.
  const tenSmall = () => Array.from({length: 10}, () => work(small))
  work(small)
  const memory = [small, large].map((text) => peakOfHeap(() => work(text)))
  // Time is taken apart from memory: a forced collection throws compiled code away.
  tenSmall()
  return {
    size,
    small: {time: time(tenSmall) / 10, memory: memory[0]},
    large: {time: time(() => work(large)), memory: memory[1]}
  }
}

function findSize(work, shape) {
  for (let size = 2000; size < largest; size *= 3) {
    const text = textOf(shape, size)
    if ([1, 2].every(() => time(() => work(text)) > enough)) return size
  }
  return largest
}

/** In one piece, as from a file. Joining the pieces of a string would count as the work's. */
function textOf(shape, size) {
  return Buffer.from(shape(size)).toString()
}

/** The heap is at its fullest right before a collection, or at the end. */
function peakOfHeap(work) {
  globalThis.gc()
  const before = getHeapStatistics().used_heap_size
  const profiler = new GCProfiler()
  profiler.start()
  work()
  const after = getHeapStatistics().used_heap_size
  const peak = profiler
    .stop()
    .statistics.reduce(
      (most, each) => Math.max(most, each.beforeGC.heapStatistics.usedHeapSize),
      after
    )
  return peak - before
}

function refusal(work, shape, size) {
  const text = textOf(shape, size)
  const large = {time: time(() => work(text)), memory: peakOfHeap(() => work(text))}
  const isRefused = renderSync(text, config).messages.some(
    ({ruleId}) => ruleId === 'limit-exceeded'
  )
  return isRefused ? {large} : {failure: 'not refused'}
}
