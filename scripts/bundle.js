// Builds the root package, `unified-rdx`, in dist/. npm runs this to install it from a git URL.
import {basename} from 'node:path'
import {install, pnpm} from './workspace.js'

// `prepare` also follows every `pnpm install` in a checkout, where no one needs the bundle.
const {npm_command: command, npm_execpath: manager = ''} = process.env
const inCheckout = basename(manager).startsWith('pnpm') && !['pack', 'publish'].includes(command)

if (!inCheckout) {
  install(['./packages/*'])
  pnpm(['exec', 'tsc', '-b'])
  pnpm(['exec', 'node', 'packages/rdx-components/scripts/assets.js'])
  pnpm(['exec', 'node', 'packages/rdx-cli/scripts/bundle.js'])
  pnpm(['exec', 'node', 'packages/rdx-svelte/scripts/components.js'])
  pnpm(['exec', 'tsdown'])
}
