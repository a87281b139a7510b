// Builds the two files that a browser can load as they are: the stylesheet and the static script.
import {join} from 'node:path'
import {build} from 'esbuild'

const shared = {absWorkingDir: join(import.meta.dirname, '..'), bundle: true, charset: 'utf8'}

await build({
  ...shared,
  entryPoints: ['src/styles/index.css'],
  outfile: 'dist/rdx-components-style.css',
  // Not every host's CSS tools read nesting.
  supported: {nesting: false}
})

await build({
  ...shared,
  entryPoints: ['src/client.ts'],
  outfile: 'dist/rdx-components-static.js',
  format: 'esm',
  minify: true,
  plugins: [
    {
      name: 'mermaid-beside-the-script',
      setup(bundler) {
        const path = './mermaid/mermaid.esm.min.mjs'
        bundler.onResolve({filter: /^mermaid$/}, () => ({path, external: true}))
      }
    }
  ]
})
