import type {Literal, Root} from 'mdast'
import {isDeeperThan, isStackOverflow} from '../grammar/depth.js'
import {type Fault, limitFault} from '../grammar/fault.js'
import {readYaml, TooDeep} from '../grammar/yaml.js'
import type {Settings} from '../options.js'
import type {Context} from './context.js'
import {rangeOf} from './source.js'

export type Matter = Record<string, unknown>

interface MatterFault extends Fault {
  /** Where in the text between the fences, from 1. */
  line: number
  column: number
}

/** What parsing found in a node, kept so that the first `run` need not parse it again. */
const parsed = new WeakMap<Literal, {value: string; matter: Matter}>()

/** Turns frontmatter that cannot be read into an error. */
export function checkFrontmatter(context: Context, tree: Root): void {
  const node = findFrontmatter(tree, context.settings)
  if (!node) return

  const result = readFrontmatter(node, context.settings)
  if ('matter' in result) {
    parsed.set(node, {value: node.value, matter: result.matter})
    return
  }

  const {source} = context
  const {line, column, ...fault} = result
  const range = rangeOf(node)
  const faultLine = Math.min(line + 1, range.end.line)
  const end = source.lineEnd(faultLine)
  const place = source.range(Math.min(source.lineStart(faultLine) + column - 1, end), end)
  tree.children[0] = context.error(fault, range, place)
}

/** The data of a tree's frontmatter, if it has any. */
export function takeMatter(tree: Root, settings: Settings): Matter | undefined {
  const node = findFrontmatter(tree, settings)
  if (!node) return

  const known = parsed.get(node)
  // Files must not share one object.
  parsed.delete(node)
  if (known?.value === node.value) return known.matter
  const result = readFrontmatter(node, settings)
  return 'matter' in result ? result.matter : undefined
}

/** `takeMatter` for a look only, which leaves what parsing found for the run to take. */
export function peekMatter(tree: Root, settings: Settings): Readonly<Matter> | undefined {
  const node = findFrontmatter(tree, settings)
  const matter = takeMatter(tree, settings)
  if (node && matter) parsed.set(node, {value: node.value, matter})
  return matter
}

function findFrontmatter(tree: Root, settings: Settings): Literal | undefined {
  const node = tree.children?.[0] as Literal | undefined
  return node?.type === 'yaml' || (node?.type === 'toml' && settings.frontmatter) ? node : undefined
}

function readFrontmatter(node: Literal, settings: Settings): {matter: Matter} | MatterFault {
  const {frontmatter, limits} = settings
  const parse = frontmatter ?? ((text) => readYaml(text, limits.depth))
  let data: unknown

  try {
    data = parse(node.value, node.type === 'toml' ? '+++' : '---') ?? {}
  } catch (error) {
    const {message = String(error), line, column} = Object(error)
    if (error instanceof TooDeep || isStackOverflow(error)) {
      return {...limitFault(limits, 'depth'), line: 1, column: 1}
    }
    // The rest of a message is a code frame, which would show the wrong line numbers.
    const [reason = ''] = String(message).split(/[\r\n]/)
    return {
      ruleId: 'invalid-frontmatter',
      reason: `Invalid frontmatter: ${reason.slice(0, 200).replace(/\p{Cc}/gu, ' ')}`,
      line: Number.isInteger(line) && line > 0 ? line : 1,
      column: Number.isInteger(column) && column > 0 ? column : 1
    }
  }

  if (typeof data !== 'object' || Array.isArray(data)) {
    const reason =
      'Invalid frontmatter, expected keys with values, such as `title: Tides`; ' +
      'if the `---` on the first line is a rule, write `***`'
    return {ruleId: 'invalid-frontmatter', reason, line: 1, column: 1}
  }
  if (isDeeperThan(data, limits.depth)) return {...limitFault(limits, 'depth'), line: 1, column: 1}
  return {matter: data as Matter}
}
