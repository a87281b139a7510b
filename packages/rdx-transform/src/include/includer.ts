import type {Nodes, Parent, Root, RootContent} from 'mdast'
import {didYouMean, suggest} from 'rdx-schema/internal'
import type {Limits, RdxComponent} from 'remark-rdx'
import {isComponent, quote} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {nodeModules} from '../files/node.js'
import {type ReadFile, readWithin} from '../files/read.js'
import type {Fault} from '../shared/report.js'
import {fail} from '../shared/report.js'
import {asBlocks, stringProp} from '../tree/component.js'
import {walk} from '../tree/walk.js'
import {takeDefinitions} from './definitions.js'
import {findFragments} from './fragment.js'
import {createPlacer, moveNode} from './places.js'
import {inPlaceOf} from './props.js'
import {rebase} from './rebase.js'

interface Settings {
  root: string | undefined
  limits: Limits
  parse(text: string): Root
}

/** A file that is being included, with the ones that led to it. */
interface Trail {
  path: string | undefined
  /** The real path of each, and the fragment that is taken from it. */
  keys: string[]
}

/** The least that one include counts toward the size limit, or tiny files could multiply for long. */
const leastSize = 1024
const maxTrail = 32

/** Resolves the includes of one page. */
export class Includer {
  readonly #tree: Root
  readonly #file: VFile
  readonly #settings: Settings
  readonly #parsed = new Map<string, Root>()
  /** Link and footnote definitions that came with the parts. */
  readonly #definitions: RootContent[] = []
  #place: ReturnType<typeof createPlacer> | undefined
  #room = 0
  #count = 0
  #isFull = false

  constructor(tree: Root, file: VFile, settings: Settings) {
    this.#tree = tree
    this.#file = file
    this.#settings = settings
  }

  run(): void {
    this.#room = this.#settings.limits.size - (this.#tree.position?.end.offset ?? 0)
    this.#expand(this.#tree, {path: this.#file.path, keys: []}, 0)
    for (const definition of this.#definitions) this.#tree.children.push(definition)
  }

  #expand(parent: Parent, trail: Trail, depth: number): void {
    if (!parent.children.some(isInclude)) {
      for (const node of parent.children)
        if ('children' in node) this.#expand(node, trail, depth + 1)
      return
    }

    parent.children = parent.children.flatMap((node) => {
      if ('children' in node && !isInclude(node)) this.#expand(node, trail, depth + 1)
      // One refusal for size is enough.
      if (!isInclude(node) || this.#isFull) return [node]
      const result = this.#include(node, trail, depth)
      if (Array.isArray(result)) return inPlaceOf(node, result, this.#file)
      fail(this.#file, result, node)
      return [node]
    })
  }

  #include(node: RdxComponent, trail: Trail, depth: number): RootContent[] | Fault {
    const src = stringProp(node, 'src')
    const fragment = node.name === 'Partial' ? stringProp(node, 'fragment') : ''
    if (!src || fragment === undefined) {
      const reason = `\`<${node.name}>\` needs \`${src ? 'fragment' : 'src'}\` as a string in quotes, not a variable`
      return {ruleId: 'invalid-include', reason}
    }

    if (node.children.length > 0) {
      const reason = `\`<${node.name}>\` has no children; move them out, and end the tag with \`/>\``
      return {ruleId: 'invalid-include', reason}
    }

    const read = this.#read(src, trail)
    if ('ruleId' in read) return read
    const key = `${read.realPath}#${fragment}`
    if (trail.keys.includes(key) || (!fragment && this.#isPage(read))) {
      return {
        ruleId: 'circular-include',
        reason: `${quote(src)} leads back to itself; remove this include`
      }
    }

    const tree = this.#parse(read)
    const nodes = fragment ? pickFragment(tree, fragment, src) : tree.children.filter(isContent)
    if (!Array.isArray(nodes)) return nodes
    const content = node.type === 'rdxFlowComponent' ? asBlocks(nodes) : asPhrasing(nodes, src)
    if (!Array.isArray(content)) return content

    // A list is two nodes deep for one level.
    if (
      trail.keys.length >= maxTrail ||
      depth + depthOf(tree) > 2 * this.#settings.limits.depth + 4
    ) {
      return {
        ruleId: 'limit-exceeded',
        reason: `Includes nest deeper than ${maxTrail} files, or than \`limits.depth\`; flatten them`
      }
    }
    return this.#adopt(tree, content, read, {path: read.path, keys: [...trail.keys, key]}, depth)
  }

  #read(src: string, trail: Trail): ReadFile | Fault {
    const {root, limits} = this.#settings
    const extensions = ['.rdx', '.md', '.mdx']
    const size = this.#room < leastSize && this.#count > 0 ? -1 : this.#room
    const read = readWithin(src, {root, file: this.#file, from: trail.path, extensions, size})

    if (!('ruleId' in read)) {
      this.#room -= Math.max(Buffer.byteLength(read.text), leastSize)
      return read
    }
    if (read.ruleId !== 'limit-exceeded') return read
    this.#isFull = true
    const reason = `With ${quote(src)}, the page and its includes are past the limit of ${limits.size} bytes; include less, or raise \`limits.size\``
    return {ruleId: 'limit-exceeded', reason}
  }

  #parse({realPath, text}: ReadFile): Root {
    const tree = this.#parsed.get(realPath) ?? this.#settings.parse(text)
    this.#parsed.set(realPath, tree)
    return structuredClone(tree)
  }

  /** Makes some nodes of a parsed file part of the page. */
  #adopt(
    tree: Root,
    nodes: RootContent[],
    read: ReadFile,
    trail: Trail,
    depth: number
  ): RootContent[] {
    const {path} = nodeModules()
    const file = this.#file
    const definitions = takeDefinitions(tree, nodes, `${++this.#count}:`)
    const adopted: Root = {type: 'root', children: [...nodes, ...definitions]}

    this.#place ??= createPlacer(file, this.#tree.position?.end)
    const shown =
      file.path && path.isAbsolute(file.path) ? read.path : path.relative(file.cwd, read.path)
    const moveTo = this.#place(shown, read.text)

    const isTaken = coverage(adopted, read.text)
    for (const {reason, ruleId, fatal, place} of tree.data?.rdxFindings ?? []) {
      if (!isTaken[place.start.offset ?? 0]) continue
      file.message(reason, {place: moveTo(place), ruleId, source: 'remark-rdx'}).fatal = fatal
    }
    moveNode(adopted, moveTo)
    const folder = file.path ? path.dirname(path.resolve(file.cwd, file.path)) : this.#settings.root
    rebase(adopted, path.dirname(read.path), folder ?? '')

    const content: Root = {type: 'root', children: nodes}
    this.#expand(content, trail, depth)
    this.#expand({type: 'root', children: definitions}, trail, 0)
    for (const definition of definitions) this.#definitions.push(definition)
    return content.children
  }

  #isPage({path}: ReadFile): boolean {
    const {path: own, cwd} = this.#file
    return own !== undefined && nodeModules().path.resolve(cwd, own) === path
  }
}

export function isInclude(node: Nodes): node is RdxComponent {
  return isComponent(node) && (node.name === 'Include' || node.name === 'Partial')
}

function isContent({type}: {type: string}): boolean {
  return type !== 'yaml' && type !== 'toml'
}

function pickFragment(tree: Root, id: string, src: string): RootContent[] | Fault {
  const fragments = findFragments(tree)
  const nodes = fragments.get(id)?.()
  if (nodes) return nodes
  const near = suggest(id, fragments.keys())
  const fix = near ? didYouMean(near) : 'give a heading, a component or an equation there that id'
  return {ruleId: 'invalid-include', reason: `${quote(src)} has no part ${quote(id)}; ${fix}`}
}

function asPhrasing(nodes: RootContent[], src: string): RootContent[] | Fault {
  const [only, ...others] = nodes.filter(
    ({type}) => type !== 'definition' && type !== 'footnoteDefinition'
  )
  if (!only) return []
  if (others.length === 0 && only.type === 'paragraph') return only.children
  if (others.length === 0 && only.type === 'rdxTextComponent') return [only]
  const reason = `${quote(src)} is more than one paragraph, so it cannot go in a sentence; put the tag on a line of its own`
  return {ruleId: 'invalid-include', reason}
}

function depthOf(node: Nodes): number {
  const children: Nodes[] = 'children' in node ? node.children : []
  return children.reduce((deepest, child) => Math.max(deepest, depthOf(child) + 1), 0)
}

/** Marks each offset of a text that is in one of some nodes, or at its end. */
function coverage(nodes: Root, text: string): Uint8Array {
  const marks = new Uint8Array(text.length + 1)
  // The paragraph that was made for a component's phrasing has no position.
  walk(nodes, ({position}) => {
    if (position) marks.fill(1, position.start.offset, (position.end.offset ?? 0) + 1)
    return !position
  })
  return marks
}
