// The root package: every workspace package, bundled from its dist/, since npm cannot install one
// package of a workspace from a git URL. Only the root's `dependencies` stay outside: libraries in
// public types, and those with assets (esbuild).
import {builtinModules} from 'node:module'
import {defineConfig} from 'tsdown'
import {clientBoundary} from './scripts/client-boundary.js'
import {publicAssets, publicEntries, standaloneModules} from './scripts/entries.js'
import {licenses} from './scripts/licenses.js'
import {svelteComponents} from './scripts/svelte.js'

const entries = publicEntries()
const shared = {fixedExtension: false, tsconfig: false, report: false}

export default defineConfig([
  {
    ...shared,
    entry: {
      ...Object.fromEntries(entries.map(({name, code}) => [name, code])),
      ...Object.fromEntries(
        entries.filter(({server}) => server).map(({name, server}) => [`${name}.server`, server])
      ),
      ...Object.fromEntries(
        Object.entries(standaloneModules).map(([name, [folder, module]]) => [
          name,
          `packages/${folder}/dist/${module}.js`
        ])
      ),
      // The root's own `imports` choose between these two.
      raw: 'packages/rehype-rdx/dist/html/raw.js',
      'raw.browser': 'packages/rehype-rdx/dist/html/browser/raw.js',
      rdx: 'packages/rdx-cli/bin/rdx.js',
      'rdx-cli-worker': 'packages/rdx-cli/dist/rdx-cli-worker.js',
      'rdx-cli-lsp': 'packages/rdx-cli/dist/rdx-cli-lsp.js'
    },
    copy: [
      ...publicAssets().map(({file, name}) => ({from: file, rename: name})),
      // The command is a bundle already.
      {from: 'packages/rdx-cli/dist/rdx-cli-bundle.*', to: 'dist'},
      {from: 'packages/rdx-cli/static/*', to: 'dist/static'}
    ],
    dts: false,
    // For Node, a shared chunk would import `node:module`, and no entry would run in a browser.
    platform: 'neutral',
    inputOptions: {resolve: {mainFields: ['module', 'main']}},
    plugins: [clientBoundary(), licenses(), svelteComponents()],
    deps: {neverBundle: ['#raw', /^node:/, ...builtinModules], onlyBundle: false}
  },
  {
    ...shared,
    entry: Object.fromEntries(entries.map(({name, types}) => [name, types])),
    dts: {dtsInput: true},
    // A copy of a library's types is not the user's: list the library in `dependencies` instead.
    deps: {onlyBundle: []}
  }
])
