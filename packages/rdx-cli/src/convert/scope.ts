import type {Program, VariableDeclaration} from 'estree'
import type {Root} from 'mdast'
import type {RdxValue} from 'remark-rdx'
import {isRecord, readYaml} from 'remark-rdx/internal'
import {descendants} from './descendants.js'
import {assetPath} from './paths.js'
import {readValue} from './read-value.js'

export type Statement = Program['body'][number]

type Binding =
  /** It becomes the frontmatter's `key`. */
  | {type: 'constant'; key: string; value: RdxValue; statement?: Statement}
  | {type: 'asset' | 'page'; path: string}
  /** `name` is the exported one: `default`, or `*` for the whole module. */
  | {type: 'import'; name: string; path: string}
  /** Defined by code in the page. */
  | {type: 'code'}

/** What the names in a page's expressions and tags stand for. */
export interface Scope {
  bindings: Map<string, Binding>
  matter: Record<string, unknown>
  /** Keys cannot be added to `{a: 1}`, nor to YAML with a fault. */
  takesKeys: boolean
  /** The modules that each exported name is imported from. */
  modules: Map<string, Set<string>>
  /** The keys that constants have, each with the number to try next after it. */
  keys: Map<string, number>
  /** How many more characters of constants may be copied into other values. */
  room: number
}

/** Constants that repeat one another can double in size at each step. */
const room = 1_000_000

export function readScope(tree: Root): Scope {
  const [first] = tree.children
  const yaml = first?.type === 'yaml' ? first.value : ''
  const takesKeys = readMatter(`${yaml}\n"new key": 1`) !== undefined
  const scope: Scope = {
    bindings: new Map(),
    matter: readMatter(yaml) ?? {},
    takesKeys,
    modules: new Map(),
    keys: new Map(),
    room
  }

  const statements = descendants(tree).flatMap((node) =>
    node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : []
  )
  for (const statement of statements) addImports(scope, statement)
  for (const statement of statements) {
    const declaration = statement.type === 'ExportNamedDeclaration' && statement.declaration
    if (!declaration) continue
    const isVariable = declaration.type === 'VariableDeclaration'
    if (isVariable && takesKeys && addConstants(scope, declaration, statement)) continue
    for (const {id} of isVariable ? declaration.declarations : [declaration]) {
      if (id.type === 'Identifier') scope.bindings.set(id.name, {type: 'code'})
    }
  }
  return scope
}

/** A fault is left for the RDX parser to report. */
function readMatter(yaml: string): Scope['matter'] | undefined {
  try {
    const data = readYaml(yaml)
    return isRecord(data) ? data : undefined
  } catch {
    return undefined
  }
}

function addImports({bindings, modules}: Scope, statement: Statement): void {
  if (statement.type !== 'ImportDeclaration') return
  const path = String(statement.source.value)
  const file = assetPath(path)

  for (const specifier of statement.specifiers) {
    let name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
    if (specifier.type === 'ImportSpecifier') {
      const {imported} = specifier
      name = imported.type === 'Identifier' ? imported.name : String(imported.value)
    }

    let binding: Binding = {type: 'import', name, path}
    if (name === 'default' && file) binding = {type: 'asset', path: file}
    // Astro exports a page as `Content` too.
    if (/^(?:default|Content)$/.test(name) && /\.mdx?$/i.test(path)) binding = {type: 'page', path}
    bindings.set(specifier.local.name, binding)
    if (binding.type === 'import') modules.set(name, (modules.get(name) ?? new Set()).add(path))
  }
}

/** Binds all the names of a declaration, or none: a statement is moved or kept as a whole. */
function addConstants(
  scope: Scope,
  {kind, declarations}: VariableDeclaration,
  statement: Statement
) {
  for (const {id, init} of declarations) {
    const value = init ? readValue(scope, init) : undefined
    if (kind !== 'const' || id.type !== 'Identifier' || value === undefined) return false
    const key = takeKey(scope, id.name, value)
    scope.bindings.set(id.name, {type: 'constant', key, value, statement})
  }
  return true
}

/** Puts a value in the frontmatter, under this name or one like it, and gives its key. */
export function hoist(scope: Scope, name: string, value: RdxValue): string {
  const key = takeKey(scope, name, value)
  scope.bindings.set(key, {type: 'constant', key, value})
  return key
}

function takeKey({keys, matter}: Scope, name: string, value: RdxValue): string {
  const stem = name.replace(/\W/g, '_')
  const isTaken = (key: string) =>
    key === 'frontmatter' ||
    (Object.hasOwn(matter, key) && JSON.stringify(matter[key]) !== JSON.stringify(value)) ||
    keys.has(key)

  let key = stem
  let number = keys.get(stem) ?? 2
  while (isTaken(key)) key = `${stem}${number++}`
  keys.set(key, 2)
  keys.set(stem, number)
  return key
}
