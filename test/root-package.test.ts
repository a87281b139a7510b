import {expect, test} from 'vitest'
import {publicAssets, publicEntries} from '../scripts/entries.js'
import {projects, readManifest, root} from '../scripts/workspace.js'

const manifest = readManifest(root)

test('the root exports rdx-core, and has a subpath for each public entry of each package', () => {
  const target = (name, server) => ({
    types: `./dist/${name}.d.ts`,
    ...(server && {'react-server': `./dist/${name}.server.js`}),
    default: `./dist/${name}.js`
  })
  const subpaths = publicEntries().map(({specifier, name, server}) => [
    `./${specifier}`,
    target(name, server)
  ])
  const assets = publicAssets().map(({specifier, name}) => [`./${specifier}`, `./dist/${name}`])

  expect(manifest.exports).toEqual({
    '.': target('rdx-core'),
    ...Object.fromEntries([...subpaths, ...assets]),
    // Vite's dev server bundles only what is imported by name.
    './vite-plugin-rdx/internal/react-runtime': './dist/vite-plugin-rdx-react-runtime.js'
  })
})

test('the root has nothing that only pnpm understands', () => {
  expect(manifest).not.toHaveProperty('workspaces')
  expect(JSON.stringify(manifest)).not.toMatch(/"(workspace|catalog):/)
})

test('the root depends only on libraries that a package depends on', () => {
  const needed = projects('packages')
    .map(readManifest)
    .flatMap((each) => Object.keys({...each.dependencies, ...each.peerDependencies}))
  const own = Object.keys({...manifest.dependencies, ...manifest.peerDependencies})

  expect(own.filter((name) => !needed.includes(name))).toEqual([])
})
