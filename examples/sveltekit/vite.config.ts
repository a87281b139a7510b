import {sveltekit} from '@sveltejs/kit/vite'
import {defineConfig} from 'vite'
import rdx from 'vite-plugin-rdx'

export default defineConfig({
  plugins: [rdx(), sveltekit()],
  // One chunk of Mermaid's is larger than the default. Only a page with a diagram loads it.
  build: {chunkSizeWarningLimit: 2000}
})
