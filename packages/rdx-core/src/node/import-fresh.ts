import {randomUUID} from 'node:crypto'
import {isBuiltin, SourceMap, type SourceOrigin} from 'node:module'
import {dirname, extname, isAbsolute} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {type BuildFailure, build, type Loader, type Plugin, transform} from 'esbuild'
import {fault} from './fault.js'

type Read = (path: string) => Promise<string>

const loaders: Record<string, Loader> = {
  '.cts': 'ts',
  '.json': 'json',
  '.jsx': 'jsx',
  '.mts': 'ts',
  '.ts': 'ts',
  '.tsx': 'tsx'
}

/**
 * Imports a JavaScript or TypeScript module as it is on disk now.
 *
 * Node keeps every module that it has imported, and cannot say which files one needed. So the
 * module is bundled with the project's files that it imports, each got through `read`. Packages
 * stay outside, and are Node's to load; the path of each such module is added to `packages`.
 */
export async function importFresh(
  path: string,
  ruleId: string,
  read: Read,
  packages: Set<string>
): Promise<Record<string, unknown>> {
  const {outputFiles} = await build({
    entryPoints: [path],
    absWorkingDir: dirname(path),
    bundle: true,
    write: false,
    outdir: '.',
    sourcemap: 'external',
    format: 'esm',
    platform: 'node',
    // Node's own conditions only, without esbuild's `module`.
    conditions: [],
    logLevel: 'silent',
    // CommonJS in the bundle needs a `require`.
    banner: {
      js: `const require = process.getBuiltinModule('module').createRequire(${literal(path)})`
    },
    plugins: [externalPackages(packages), projectFiles(ruleId, read)]
  }).catch((error: BuildFailure) => {
    const [first] = error.errors ?? []
    throw first?.detail ?? (first ? new Error(first.text) : error)
  })

  // A data URL needs no writable folder. The name makes it a new module, and keeps traces short.
  const [map = '', script] = outputFiles.map(({text}) => text)
  const code = Buffer.from(`${script}\n//# sourceURL=data:${randomUUID()}`)
  return import(`data:text/javascript;base64,${code.toString('base64')}`).catch((error) => {
    const origin = findOrigin(error, map)
    if (!origin) throw error
    const file = fileURLToPath(new URL(origin.fileName, pathToFileURL(path)))
    const place = {line: origin.lineNumber, column: origin.columnNumber}
    throw fault(file, ruleId, error.message, {place, cause: error})
  })
}

/** Where in the user's own files the bundle threw. */
function findOrigin(error: unknown, map: string): SourceOrigin | undefined {
  const frame = error instanceof Error && error.stack?.match(/\bdata:\S+:(\d+):(\d+)\)?$/m)
  if (!frame) return undefined
  const origin = new SourceMap(JSON.parse(map)).findOrigin(Number(frame[1]), Number(frame[2]))
  return 'fileName' in origin ? origin : undefined
}

/** Leaves packages out, by their full paths: from a data URL, Node could not find them by name. */
function externalPackages(packages: Set<string>): Plugin {
  return {
    name: 'external-packages',
    setup(bundler) {
      bundler.onResolve({filter: /^[^.#]/}, async ({path, kind, resolveDir, pluginData}) => {
        if (pluginData || isAbsolute(path) || isBuiltin(path)) return undefined
        const found = await bundler.resolve(path, {kind, resolveDir, pluginData: true})
        if (!/\.(?:[cm]?js|node)$/.test(found.path)) return undefined
        packages.add(found.path)
        const specifier = kind === 'require-call' ? found.path : pathToFileURL(found.path).href
        return {path: specifier, external: true}
      })
    }
  }
}

/** Compiles each file apart, so that in the bundle it still knows its own place on disk. */
function projectFiles(ruleId: string, read: Read): Plugin {
  return {
    name: 'project-files',
    setup(bundler) {
      bundler.onLoad({filter: /./, namespace: 'file'}, async ({path}) => {
        const {code} = await transform(await read(path), {
          loader: loaders[extname(path)] ?? 'js',
          sourcefile: pathToFileURL(path).href,
          sourcemap: 'inline',
          define: {
            'import.meta.url': literal(pathToFileURL(path).href),
            'import.meta.filename': literal(path),
            'import.meta.dirname': literal(dirname(path)),
            __filename: literal(path),
            __dirname: literal(dirname(path))
          }
        }).catch((error: BuildFailure) => {
          const {text, location} = error.errors[0] ?? {text: error.message}
          const place = location ? {line: location.line, column: location.column + 1} : undefined
          throw fault(path, ruleId, text, {place})
        })
        return {contents: code}
      })
    }
  }
}

function literal(text: string): string {
  return JSON.stringify(text)
}
