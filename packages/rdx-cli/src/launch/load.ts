import type * as Main from '../main.js'
import {codeCacheFor} from './code-cache.js'

// Importing one of Node's modules would load all that it can give, such as the streams of `fs`.
const {readFileSync} = process.getBuiltinModule('node:fs')
const {createRequire} = process.getBuiltinModule('node:module')
const {fileURLToPath} = process.getBuiltinModule('node:url')
const {Script} = process.getBuiltinModule('node:vm')

/** After a longer run V8 has dropped the code that only the start needs, so it is not worth saving. */
const shortRun = 3000

/** Runs the `rdx` command on this process's streams, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  const start = Date.now()
  const isCached = !args.some((arg) => ['--no-cache', '--help', '-h'].includes(arg))
  const {main, save} = load(args[0] ?? '', isCached)
  const exitCode = await main.run(args)
  // Only now, so that it has the functions that the command called.
  if (exitCode !== 2 && Date.now() - start < shortRun) save()
  return exitCode
}

/** The life of a worker thread. */
export function serve(): Promise<void> {
  const {workerData} = process.getBuiltinModule('node:worker_threads')
  return load(workerData.command, false).main.serve()
}

/** Runs the script that has a command. scripts/bundle.js puts it beside this code. */
function load(command: string, isCached: boolean): {main: typeof Main; save(): void} {
  const isCheck = command === 'check' || command === 'validate'
  const url = new URL(isCheck ? 'rdx-cli-bundle.check.js' : 'rdx-cli-bundle.js', import.meta.url)
  const source = readFileSync(url, 'latin1')
  // The first line is a comment with a hash of the rest.
  const version = source.slice(3, 19)
  const cache = isCached ? codeCacheFor(version, command) : undefined
  const cachedData = cache?.read()
  const script = new Script(source, {filename: fileURLToPath(url), cachedData})

  const module = {exports: {} as typeof Main}
  script.runInThisContext()(module, createRequire(url), importModule, url.href)
  return {
    main: module.exports,
    save() {
      if (!cachedData || script.cachedDataRejected) cache?.write(script.createCachedData())
    }
  }
}

function importModule(specifier: string): Promise<unknown> {
  // Spelt out, so that the bundler of `unified-rdx` leads it to that package's own copy.
  return specifier === 'rdx-core' ? import('rdx-core') : import(specifier)
}
