import {defaultClientConditions, defineConfig} from 'vite'

export default defineConfig({
  // So that the built files work from any folder.
  base: './',
  // A worker has no DOM, which the `browser` builds of the HTML and entity parsers need.
  resolve: {conditions: ['worker', ...defaultClientConditions]},
  // Only a module can import Shiki, KaTeX and Graphviz later.
  worker: {format: 'es'},
  build: {
    rolldownOptions: {input: ['index.html', 'preview.html']},
    // Graphviz is one file, and so are some of Shiki's grammars. Each loads when a page needs it.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false
  }
})
