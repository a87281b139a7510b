import {readFileSync} from 'node:fs'
import {extname} from 'node:path'
import {parse} from '@babel/parser'

type Statement = ReturnType<typeof parse>['program']['body'][number]
type Variable = Extract<Statement, {type: 'VariableDeclaration'}>['declarations'][number]
type Value = Variable['init']

const scripts: Record<string, RegExp> = {
  '.astro': /^\s*---(.*?)^---/ms,
  '.svelte': /<script\s[^>]*\bmodule\b[^>]*>(.*?)<\/script\s*>/s
}

/**
 * The names in the `components` of a components file or a blueprint, as far as that file spells
 * them out. It is read and not run, since only the host can resolve and compile what it imports.
 */
export function componentNames(path: string): string[] {
  const values = new Map<string, Value>()
  let local = 'components'

  for (const statement of statementsOf(path)) {
    const isExport = statement.type === 'ExportNamedDeclaration'
    for (const specifier of isExport ? statement.specifiers : []) {
      if (specifier.type === 'ExportSpecifier' && nameOf(specifier.exported) === 'components') {
        local = specifier.local.name
      }
    }
    const declaration = isExport ? statement.declaration : statement
    if (declaration?.type !== 'VariableDeclaration') continue
    for (const {id, init} of declaration.declarations) {
      if (id.type === 'Identifier') values.set(id.name, init)
    }
  }

  function keysOfVariable(name: string): string[] {
    const value = values.get(name)
    // Each is read once, so that a cycle ends.
    values.delete(name)
    return keysOf(value)
  }

  function keysOf(value: Value): string[] {
    if (value?.type === 'Identifier') return keysOfVariable(value.name)
    if (value?.type === 'TSAsExpression' || value?.type === 'TSSatisfiesExpression') {
      return keysOf(value.expression)
    }
    if (value?.type !== 'ObjectExpression') return []
    return value.properties.flatMap((property) => {
      if (property.type === 'SpreadElement') return keysOf(property.argument)
      return property.computed ? [] : (nameOf(property.key) ?? [])
    })
  }

  return keysOfVariable(local)
}

function statementsOf(path: string): Statement[] {
  try {
    return parse(scriptOf(path), {
      sourceType: 'module',
      // Astro's script may `return`, and Svelte's may export a snippet of its markup.
      errorRecovery: true,
      plugins: /\.(?:ts|svelte)$/.test(path) ? ['typescript'] : ['typescript', 'jsx']
    }).program.body
  } catch {
    // The host reports the fault when it compiles the file.
    return []
  }
}

/** The part of a file that holds its exports. */
function scriptOf(path: string): string {
  const text = readFileSync(path, 'utf8')
  const pattern = scripts[extname(path)]
  return pattern ? (pattern.exec(text)?.[1] ?? '') : text
}

function nameOf(node: {type: string; name?: unknown; value?: unknown}): string | undefined {
  const name = node.name ?? node.value
  return typeof name === 'string' ? name : undefined
}
