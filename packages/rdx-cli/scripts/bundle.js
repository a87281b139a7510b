// Bundles the compiled command with its libraries, since Node takes ten times as long to load them
// as hundreds of modules. src/launch/load.ts runs the result.
import {createHash} from 'node:crypto'
import {copyFileSync, renameSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {build} from 'esbuild'
import {staticFiles} from 'rdx-components/node'
import {notices} from '../../../scripts/licenses.js'
import {readManifest} from '../../../scripts/workspace.js'
import {deferLibraries} from './defer-libraries.js'

const folder = join(import.meta.dirname, '..')
const dist = join(folder, 'dist')
const shared = {absWorkingDir: folder, bundle: true, platform: 'node'}

/** `import()` gives the installed copy of these, which a config shares. Other imports are bundled. */
const installed = ['rdx-core', 'rdx-language-server']

/** Few runs need these, and they take time to set up. */
const deferred = [
  'hast-util-from-html',
  'hast-util-raw',
  'ignore',
  'js-yaml',
  'picomatch',
  'string-width'
]

// Editors and commit hooks wait for `check`, so it has a script without the other commands.
await bundleScript('rdx-cli-bundle.check.js', /\/(?:commands\/(?!check\.|validate\.)|site\/)/)
const modules = await bundleScript('rdx-cli-bundle.js')
// With "licence" in this name, pnpm would not add the project's own to the tarball.
save('rdx-cli-bundle.notices.txt', notices(modules))

await build({
  ...shared,
  entryPoints: {
    'rdx-cli': 'dist/index.js',
    'rdx-cli-worker': 'dist/worker.js',
    'rdx-cli-lsp': 'dist/lsp.js'
  },
  outdir: dist,
  format: 'esm',
  external: [...installed, 'vscode-languageserver']
})

// `staticFiles` looks beside its own code, which is now in the bundle.
for (const path of staticFiles({mermaid: false}).values()) {
  copyFileSync(path, join(dist, basename(path)))
}

/**
 * Writes a script whose value is a function, and gives the paths of the modules in it.
 *
 * @param unused What the script never comes to `import()`.
 */
async function bundleScript(name, unused) {
  const {outputFiles, metafile} = await build({
    ...shared,
    entryPoints: ['dist/main.js'],
    write: false,
    metafile: true,
    format: 'cjs',
    minify: true,
    legalComments: 'none',
    // Without templates, which may be raw, every character can be written as an escape.
    supported: {'template-literal': false},
    external: Object.keys(readManifest(folder).dependencies).filter(
      (key) => !installed.includes(key)
    ),
    define: {'import.meta.url': 'importMetaUrl'},
    plugins: [
      leaveOut((path) => installed.includes(path) || unused?.test(path)),
      deferLibraries(deferred)
    ]
  })

  const code = outputFiles[0].text
    // V8 cannot cache a script that calls `import()`, so the loader hands it a function for that.
    .replace(/(?<![\w$.'"])import\((?!\))/g, 'importModule(')
    // ASCII is read without decoding. esbuild leaves other characters in regular expressions only.
    .replace(/[^\0-\x7F]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const hash = createHash('sha256').update(code).digest('hex')
  save(name, `// ${hash}\n(function (module, require, importModule, importMetaUrl) {${code}})\n`)

  const inputs = Object.keys(metafile.inputs).filter((input) => !input.startsWith('deferred'))
  return inputs.map((input) => join(folder, input))
}

/** An esbuild plugin that does not follow some calls of `import()`. */
function leaveOut(isLeftOut) {
  return {
    name: 'leave-out',
    setup(bundler) {
      bundler.onResolve({filter: /^rdx-|\/(?:commands|site)\//}, ({path, kind}) =>
        kind === 'dynamic-import' && isLeftOut(path) ? {path, external: true} : undefined
      )
    }
  }
}

/** In one step, for a command that starts meanwhile. */
function save(name, text) {
  const draft = join(dist, `${process.pid}.tmp`)
  writeFileSync(draft, text)
  renameSync(draft, join(dist, name))
}
