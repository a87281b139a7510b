import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/*.test.ts'],
    // Tests run what users get: the built packages, loaded by Node itself.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}},
    testTimeout: 60_000
  }
})
