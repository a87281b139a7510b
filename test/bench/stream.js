import {createProcessor, createStream} from 'rdx-core'
import {IncrementalParser} from '../../packages/rdx-core/dist/stream/incremental.js'
import {time} from './measure.js'
import {generatePages} from './pages.js'

const size = 100_000
const piece = 20
/** How many pieces count as the first, and as the last. */
const span = 500
const config = {errors: 'render', cache: false}

const blocks = generatePages(30)
  .map((page) => page.slice(page.indexOf('\n\n') + 2))
  .join('\n')
const lines = (line) => Array.from({length: 4000}, (_, index) => line(index)).join('\n')

const answers = {
  'mixed blocks': blocks,
  'one component': `<Note>\n${blocks}`,
  'one list': lines((index) => `- The gauge read **${index}** at the [harbour](/gauges).`),
  'one table': `| Gauge | Height |\n| - | - |\n${lines((index) => `| The harbour gauge | **${index}** |`)}`,
  'one fence': `\`\`\`js\n${lines((index) => `plot(read('harbour', ${index}))`)}`
}

/** Streams answers of 100 KB, and compares the last pieces to the first. */
export function benchStream() {
  console.log(`\nStreams of ${size / 1000} KB in pieces of ${piece}: ms for a piece`)
  console.log(row('', ['parsing', '', '', 'whole push', '', '', 'end']))
  console.log(row('', ['first', 'last', 'ratio', 'first', 'last', 'ratio', '']))
  // A warm-up.
  measurePush(blocks.slice(0, 10_000))

  for (const [name, answer] of Object.entries(answers)) {
    const text = answer.slice(0, size)
    const {first, last} = measureParsing(text)
    const push = measurePush(text)
    const figures = [first, last, last / first, push.first, push.last, push.last / push.first]
    console.log(row(name, [...figures.map((figure) => figure.toFixed(2)), push.end.toFixed(0)]))
  }
}

/**
 * All that `push` does to get from the text to a tree. The first pieces are timed in a second
 * stream, turn by turn with the last, so that both meet the same warm code and the same load.
 */
function measureParsing(text) {
  const pieces = cut(text)
  const [young, old] = [createParse(), createParse()]
  for (const part of pieces.slice(0, -span)) old(part)

  const turns = pieces
    .slice(-span)
    .map((part, index) => [time(() => young(pieces[index])), time(() => old(part))])
  return {first: mean(turns.map(([first]) => first)), last: mean(turns.map(([, last]) => last))}
}

function createParse() {
  const parser = new IncrementalParser(createProcessor(config), config)
  return (part) => parser.push(part)
}

/** What lies between the first pieces and the last comes at once, to save minutes. */
function measurePush(text) {
  const stream = createStream(config)
  // A string that is only joined up costs its reader, so read it.
  const push = (part) => time(() => stream.push(part).html.charCodeAt(0))
  const length = (span * piece) / 5

  const first = mean(cut(text.slice(0, length)).map(push))
  push(text.slice(length, -length))
  push('')
  const last = mean(cut(text.slice(-length)).map(push))
  return {first, last, end: time(() => stream.end())}
}

function cut(text) {
  return text.match(new RegExp(`.{1,${piece}}`, 'gs'))
}

function mean(values) {
  return values.reduce((sum, value) => sum + value) / values.length
}

function row(name, cells) {
  return `  ${name.padEnd(14)}${cells.map((cell) => cell.padStart(11)).join('')}`
}
