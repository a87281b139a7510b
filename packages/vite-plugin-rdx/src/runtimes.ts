import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

/** The file has this name both in this package and in the bundle of `unified-rdx`. */
export function runtimeFile(framework: 'react' | 'svelte'): string {
  return fileURLToPath(new URL(`vite-plugin-rdx-${framework}-runtime.js`, import.meta.url))
}

/**
 * React's runtime by its name, which depends on how this was installed. The dev server has to bundle
 * it, since some of it is CommonJS, and does that only for what is imported by name.
 */
export function reactRuntimeName(): string {
  const {name} = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  return `${name === 'vite-plugin-rdx' ? name : `${name}/vite-plugin-rdx`}/internal/react-runtime`
}
