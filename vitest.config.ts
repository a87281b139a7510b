import {defineConfig} from 'vitest/config'

const project = (name: string, include: string[], testTimeout: number, more = {}) => ({
  extends: true as const,
  test: {name, include, testTimeout, hookTimeout: testTimeout, ...more}
})

export default defineConfig({
  test: {
    // Tests run what users get: the built packages, loaded by Node itself.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}},
    projects: [
      // Needs nothing but the checkout.
      project('unit', ['packages/*/test/**/*.test.ts', 'test/*.test.ts'], 180_000),
      // Needs the cases, the CommonMark examples and the corpus in ../shared.
      project('shared', ['test/shared/*.test.ts'], 300_000),
      // Needs Chromium, Astro and Next. A build takes all the cores, so one file runs at a time.
      // The hosts' file watchers miss an edit now and then, so a test gets a second try.
      project('hosts', ['test/hosts/*.test.ts'], 300_000, {fileParallelism: false, retry: 1}),
      // Needs git and the npm registry.
      project('install', ['test/install/*.test.ts'], 600_000)
    ]
  }
})
