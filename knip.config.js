// knip reports files, exports and dependencies that nothing uses. It follows imports, so this names
// what is reached in another way.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {projects, readManifest, root} from './scripts/workspace.js'

// rdx-transform's `load` requires these at run time, so that no bundler follows.
const citationLibraries = [/^@citation-js\//, /^citeproc/]

// The tests run the code blocks of the manual.
const pages = [
  ...readdirSync(join(root, 'docs')).map((name) => join(root, 'docs', name)),
  ...projects('packages').map((folder) => join(folder, 'README.md'))
].filter((path) => path.endsWith('.md'))
const sampleImports = pages.flatMap((path) => {
  const imports = readFileSync(path, 'utf8').matchAll(/^ *import .* from '((?:@.+?\/)?\w[\w.-]*)/gm)
  return Array.from(imports, ([, name]) => name)
})

export default {
  // An exception that is no longer needed is an error.
  treatConfigHintsAsErrors: true,
  ignoreWorkspaces: [
    // Only manifests: the tests write the sites that use these dependencies.
    'test/hosts/{astro5,astro7,next,vite7}',
    // Their files are found by convention or named in strings, and some are generated.
    'examples/{astro,next,sveltekit}'
  ],
  // Ambient modules.
  ignoreUnresolved: [/^\*\.rdx/],
  ignoreIssues: {
    // An exported interface is a named definition in schema.json.
    'packages/rdx-ast/src/math/nodes.ts': ['types'],
    // Only those who use Svelte or Vite load the entries that name them.
    'package.json': ['optionalPeerDependencies'],
    'packages/vite-plugin-rdx/package.json': ['optionalPeerDependencies']
  },
  workspaces: {
    '.': {
      ignoreDependencies: [
        // For the bundle in dist/. test/root-package.test.ts holds each to a package that needs it.
        anyOf(Object.keys(readManifest(root).dependencies)),
        // Scripts start these as programs.
        '@arethetypeswrong/cli',
        'turbo'
      ]
    },
    'editors/vscode': {
      entry: ['src/{extension,server}.ts', 'src/stand-ins/*.ts'],
      // The build reaches their files by path.
      ignoreDependencies: ['esbuild-wasm', 'rdx-transform']
    },
    'packages/*': {
      // A test hands the first to the compiler, and an adapter hands the second to its host.
      entry: ['test/types/*.{ts,tsx}', 'src/*-{loader,mermaid,runtime}.ts']
    },
    'packages/rdx-cli': {
      entry: ['src/{lsp,worker}.ts', 'static/*.js'],
      ignoreDependencies: [
        // The bundle has the code of other packages, and leaves out these libraries of theirs.
        /^@citation-js\//,
        '@viz-js/viz',
        'shiki',
        // A test's config file requires it.
        'zod'
      ]
    },
    'packages/rdx-parser': {entry: ['test/compare-many.js']},
    'packages/rdx-transform': {ignoreDependencies: citationLibraries},
    test: {
      // The samples of the manual read these.
      ignore: ['docs/given/**'],
      entry: [
        // Tests bundle these for the browser.
        'hosts/components/hydrate.js',
        'hosts/react/client.js',
        'hosts/svelte/*.js',
        // It is run by hand.
        'readme/screenshot.js'
      ],
      ignoreDependencies: [
        anyOf(sampleImports),
        // test/support/bundle.js has it in a string.
        'react-markdown'
      ]
    },
    'examples/react-stream': {
      // prerender.js has Vite load the first. The stylesheet imports the second.
      entry: ['src/server.tsx'],
      ignoreDependencies: ['rdx-components']
    },
    'examples/site': {entry: ['rdx.config.js']}
  }
}

function anyOf(names) {
  return new RegExp(`^(?:${names.join('|')})$`)
}
