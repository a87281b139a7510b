import {projects, readManifest} from '../../scripts/workspace.js'

export const packages = projects('packages').map((folder) => ({folder, ...readManifest(folder)}))

/** A package imports only from the rows above its own. */
const rows = [
  ['remark-rdx'],
  ['rdx-parser'],
  ['rdx-ast'],
  ['rdx-schema'],
  ['rehype-rdx'],
  ['rdx-transform'],
  ['rdx-components'],
  ['rdx-core'],
  ['rdx-react', 'rdx-svelte'],
  ['vite-plugin-rdx', 'astro-rdx', 'next-rdx'],
  ['rdx-language-server'],
  ['rdx-cli']
]

export function rowOf(name: string): number {
  const index = rows.findIndex((row) => row.includes(name))
  if (index === -1) throw new Error(`Give \`${name}\` a row in test/support/packages.ts`)
  return index
}

/** `rdx-core` for `rdx-core/node`. */
export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

/** Down to rdx-svelte, each entry but `/node` runs in browsers and edge runtimes. */
export function isForBrowsers(specifier: string): boolean {
  return rowOf(packageOf(specifier)) <= rowOf('rdx-svelte') && !specifier.endsWith('/node')
}
