// The little that is needed of Node, when it is there. An import would keep this package out of
// browsers.

interface NodeProcess {
  argv: string[]
  exitCode?: number
  getBuiltinModule?(id: 'node:fs'): {readFileSync(path: string, encoding: 'utf8'): string}
  getBuiltinModule?(id: 'node:module'): {createRequire(from: string): (id: string) => unknown}
}

export const {process: nodeProcess} = globalThis as {process?: NodeProcess}

/** The text of a file, if there is such a file and a way to read it. */
export function readText(path: string): string | undefined {
  try {
    return nodeProcess?.getBuiltinModule?.('node:fs').readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

/** The major version of a package, as the file at `from` would find it. */
export function majorVersion(name: string, from: string): number | undefined {
  try {
    const load = nodeProcess?.getBuiltinModule?.('node:module').createRequire(from)
    return load && Number.parseInt(Object(load(`${name}/package.json`)).version, 10)
  } catch {
    return undefined
  }
}
