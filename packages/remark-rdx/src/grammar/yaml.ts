import {
  CORE_SCHEMA,
  type LoadOptions,
  load,
  type Mark,
  type Schema,
  type State,
  Type
} from 'js-yaml'
import {defaultLimits} from '../options.js'
import {quote} from '../shared/wording.js'
import {readFlatYaml} from './flat-yaml.js'
import {mendMacros} from './math-macros.js'

/** The most characters that aliases may stand for, all together. */
const maxAliased = 1_000_000

let schema: Schema | undefined

const advice: Record<string, string> = {
  'duplicated mapping key': 'remove one of the two',
  'tab characters must not be used in indentation': 'indent with spaces'
}

/** The parser gave up at its own measure of depth, which is looser than the limit on the data. */
export class TooDeep extends Error {}

/** The data of YAML 1.2. An error has its `line` and `column`, and says how to mend it. */
export function readYaml(text: string, depth = defaultLimits.depth): unknown {
  const flat = readFlatYaml(text)
  if (flat) return flat

  const yaml = text.replace(/\r\n?/g, '\n')
  // YAML 1.2's types. Any other tag is passed over, since dates, sets and bytes are not JSON.
  schema ??= CORE_SCHEMA.extend(
    (['scalar', 'sequence', 'mapping'] as const).map((kind) => new Type('', {kind, multi: true}))
  )
  const options = {schema, listener: countAliases(), maxDepth: Math.min(2 * depth + 4, 1000)}

  try {
    const data = load(yaml, options as LoadOptions)
    mendMacros(data, yaml)
    return data
  } catch (error) {
    const {reason, mark} = error as {reason?: string; mark?: Mark}
    if (reason?.startsWith('nesting exceeded')) throw new TooDeep()
    throw reason === undefined ? error : explain(reason, yaml, mark?.position ?? 0)
  }
}

function explain(reason: string, yaml: string, position: number): Error {
  const lines = yaml.slice(0, position).split('\n')
  const before = lines.at(-1) ?? ''
  const key = yaml[position] === ':' && /^.*?: +/.exec(before)?.[0]
  if (key) {
    return faultAt('this value holds `: `; put it in quotes', lines.length - 1, key.length)
  }
  const fix = advice[reason] ?? 'check the indentation, and put values with punctuation in quotes'
  // The parser says this of any character that it has no use for.
  const what = reason.startsWith('bad indentation')
    ? `unexpected ${quote(yaml.charAt(position))}`
    : reason
  return faultAt(`${what}; ${fix}`, lines.length - 1, before.length)
}

function faultAt(message: string, line: number, column: number): Error {
  return Object.assign(new Error(message), {line: line + 1, column: column + 1})
}

/** An alias costs the parser nothing, but whatever reads the data pays for each copy. */
function countAliases(): LoadOptions['listener'] {
  const sizes = new Map<unknown, number>()
  let aliased = 0
  let counted = -1

  return (event, {kind, result, position, line, lineStart}: State) => {
    // A node of no kind is empty or an alias. It may be closed twice.
    if (event !== 'close' || kind || result === null || position === counted) return
    counted = position
    aliased += sizeOf(result)
    if (aliased <= maxAliased) return
    const message = `Aliases stand for more than ${maxAliased} characters; use fewer`
    throw faultAt(message, line, position - lineStart)
  }

  function sizeOf(value: unknown): number {
    if (typeof value !== 'object' || value === null) return String(value).length + 1
    if (!sizes.has(value)) {
      sizes.set(value, 1)
      sizes.set(
        value,
        Object.entries(value).reduce((sum, [key, item]) => sum + key.length + sizeOf(item), 1)
      )
    }
    return sizes.get(value) as number
  }
}
