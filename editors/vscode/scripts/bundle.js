// Makes dist/ the whole extension, with no dependency and no program for one platform.
import {cpSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {catalogue} from '../../../packages/rdx-transform/dist/citations/catalogue.js'
import {notices} from '../../../scripts/licenses.js'
import {readManifest} from '../../../scripts/workspace.js'
import {grammars} from './grammars.js'

const folder = join(import.meta.dirname, '..')
const dist = join(folder, 'dist')
const esbuildWasm = realpathSync(join(folder, 'node_modules/esbuild-wasm'))

rmSync(dist, {recursive: true, force: true})
mkdirSync(dist)

const client = await bundle({
  entryPoints: ['src/extension.ts'],
  format: 'cjs',
  outExtension: {'.js': '.cjs'},
  external: ['vscode']
})
const server = await bundle({
  entryPoints: ['src/server.ts'],
  format: 'esm',
  splitting: true,
  // The server colours no code.
  external: ['shiki'],
  define: {citationStyleNames: JSON.stringify([...catalogue('styles').keys()])},
  banner: {
    js: `const require = process.getBuiltinModule('module').createRequire(import.meta.url);`
  },
  plugins: [standIns()]
})

copyEsbuild()
writeManifest()
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), notices([...client, ...server, esbuildWasm]))
cpSync(join(folder, 'src/language-configuration.json'), join(dist, 'language-configuration.json'))
cpSync(
  fileURLToPath(import.meta.resolve('rdx-core/config.schema.json')),
  join(dist, 'config.schema.json')
)

/** Gives the paths of the modules that went in. */
async function bundle(options) {
  const {metafile} = await build({
    absWorkingDir: folder,
    outdir: dist,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    minify: true,
    metafile: true,
    ...options
  })
  return Object.values(metafile.outputs)
    .flatMap(({inputs}) => Object.keys(inputs))
    .map((input) => join(folder, input))
}

/**
 * An esbuild plugin that replaces what cannot be shipped: esbuild's native program, by its
 * WebAssembly build, and citeproc-js with its 72 MB of styles, by src/stand-ins/.
 */
function standIns() {
  return {
    name: 'stand-ins',
    setup(bundler) {
      bundler.onResolve({filter: /^esbuild$/}, () => ({
        path: './esbuild/lib/main.js',
        external: true
      }))
      bundler.onResolve({filter: /^\.\/(?:catalogue|engine|load)\.js$/}, ({path, resolveDir}) =>
        resolveDir.endsWith(join('rdx-transform/dist/citations'))
          ? {path: join(folder, 'src/stand-ins', path.replace(/js$/, 'ts'))}
          : undefined
      )
    }
  }
}

/** It finds its own files by their paths, so it cannot be in the bundle. */
function copyEsbuild() {
  const main = 'lib/main.js'
  const rest = ['package.json', 'bin/esbuild', 'esbuild.wasm', 'wasm_exec.js', 'wasm_exec_node.js']
  for (const name of [main, ...rest]) cpSync(join(esbuildWasm, name), join(dist, 'esbuild', name))

  // It starts the `node` on the PATH, and a user of VS Code need not have one.
  const code = readFileSync(join(esbuildWasm, main), 'utf8')
  writeFileSync(join(dist, 'esbuild', main), code.replaceAll('["node", [', '[process.execPath, ['))
}

function writeManifest() {
  const {scripts, devDependencies, contributes, ...manifest} = readManifest(folder)
  const write = (path, value) =>
    writeFileSync(join(dist, path), JSON.stringify(value, undefined, 2))

  for (const {path, grammar} of grammars) write(path, grammar)
  write('package.json', {
    ...manifest,
    main: './extension.cjs',
    activationEvents: ['onLanguage:rdx'],
    contributes: {...contributes, grammars: grammars.map(({grammar, ...entry}) => entry)}
  })
}
