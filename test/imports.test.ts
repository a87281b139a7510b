import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import {describe, expect, test} from 'vitest'
import {packageOf, packages, rowOf} from './support/packages.js'

const names = packages.map(({name}) => name)

/** The compiler erases these. A handler and the state that calls it may name each other's types. */
const typeImports = /^\s*(?:import|export) type [^'=]+ from '.*'/gm

describe.each(packages)('$name', ({name, folder, dependencies, devDependencies}) => {
  const sources = readSources(join(folder, 'src'))

  test('imports only from the packages above it', () => {
    const imported = [...sources.values()].flatMap(importsOf).map(packageOf)
    const used = new Set([...imported, ...Object.keys({...dependencies, ...devDependencies})])
    const row = rowOf(name)

    expect(names.filter((other) => used.has(other) && rowOf(other) >= row)).toEqual([])
  })

  test('reaches no other package by a path', () => {
    const paths = [...sources].flatMap(([file, text]) => importedFiles(file, text))
    expect(paths.filter((path) => path.startsWith('..'))).toEqual([])
  })

  test('has no cycle of imports at run time', () => {
    const graph = new Map(
      [...sources].map(([file, text]) => [file, importedFiles(file, text.replace(typeImports, ''))])
    )
    expect(findCycles(graph)).toEqual([])
  })
})

test('a cycle is reported with its files', () => {
  const graph = new Map(Object.entries({a: ['b', 'd'], b: ['c'], c: ['b', 'd'], d: ['d']}))
  expect(findCycles(graph)).toEqual(['b → c → b'])
})

/** The text of each source file, by its path in `folder`. */
function readSources(folder: string): Map<string, string> {
  const files = readdirSync(folder, {recursive: true}).filter((name) =>
    /\.(?:ts|svelte)$/.test(name)
  )
  return new Map(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]))
}

function importsOf(text: string): string[] {
  return ts.preProcessFile(text).importedFiles.map(({fileName}) => fileName)
}

function importedFiles(file: string, text: string): string[] {
  return importsOf(text)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => join(file, '..', specifier).replace(/\.js$/, '.ts'))
}

function findCycles(graph: Map<string, string[]>): string[] {
  const cycles: string[] = []
  const seen = new Set<string>()

  function visit(file: string, path: string[]) {
    // A Svelte component imports itself to render its children.
    if (path.at(-1) === file) return
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '))
    if (seen.has(file)) return
    seen.add(file)
    for (const next of graph.get(file) ?? []) visit(next, [...path, file])
  }

  for (const file of graph.keys()) visit(file, [])
  return cycles
}
