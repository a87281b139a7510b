import {
  CompileError,
  type Compiler,
  componentNames,
  createCompiler,
  findComponentsFile,
  findProjectFiles,
  type ScriptName
} from 'rdx-core/adapter'
import type {Options} from './with-rdx.js'
import {writeModule, writeScript} from './write-module.js'

/** The part of webpack's loader context that Turbopack has too. */
interface LoaderContext {
  resourcePath: string
  rootContext: string
  getOptions(): Options & {script?: ScriptName}
  addDependency(path: string): void
  addMissingDependency(path: string): void
  emitWarning(warning: Error): void
}

/** Asks for bytes, which rdx-core decodes. */
export const raw = true

const compilers = new Map<string, Compiler>()

/** webpack loads a document once for each layer, and prints the warnings of each. */
const printed = new Map<string, string>()

/** Turns a `.rdx` file, or a script of the standard components, into a module, for Turbopack and webpack. */
export default async function rdxLoader(this: LoaderContext, source: Uint8Array): Promise<string> {
  const {resourcePath: path, rootContext: cwd} = this
  const {assets = true, config, script} = this.getOptions()
  if (script) return writeScript(script, path)

  const compiler = compilerFor(cwd, config)
  const components = findComponentsFile(cwd)
  const watch = (files: string[]) => {
    for (const file of files) this.addDependency(file)
  }

  for (const file of [...components.missing, ...compiler.missingFiles()]) {
    this.addMissingDependency(file)
  }

  // The names in it decide which standard components are rendered.
  if (components.path) watch([components.path])

  const onError = (error: unknown): never => {
    if (error instanceof CompileError) watch(error.dependencies)
    throw error
  }
  const compiled = await compiler.compile(path, source).catch(onError)
  const images = await findProjectFiles(compiled, compiled.images, {root: cwd}).catch(onError)
  watch(compiled.dependencies)

  if (compiled.warnings && compiled.warnings !== printed.get(path)) {
    // With no stack, which would only show this loader.
    this.emitWarning(Object.assign(new Error(compiled.warnings), {name: 'RdxWarning', stack: ''}))
  }
  printed.set(path, compiled.warnings)
  return writeModule(compiled, {path, cwd, componentsFile: components.path, images, assets})
}

function compilerFor(cwd: string, config: string | undefined): Compiler {
  const key = JSON.stringify([cwd, config])
  const compiler =
    compilers.get(key) ??
    createCompiler({
      cwd,
      config,
      framework: 'react',
      provided() {
        const {path} = findComponentsFile(cwd)
        return path ? componentNames(path) : []
      }
    })
  compilers.set(key, compiler)
  return compiler
}
