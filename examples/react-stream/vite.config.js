import {defineConfig} from 'vite'

export default defineConfig({
  build: {
    // React and the Markdown parser together are over Vite's 500 kB, before compression.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      // `'use client'` means something only where there are server components.
      onLog: (level, log, print) => log.code === 'MODULE_LEVEL_DIRECTIVE' || print(level, log)
    }
  }
})
