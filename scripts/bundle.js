// Builds the root package, `unified-rdx`, in dist/. npm runs this to install it from a git URL.
import {basename} from 'node:path'
import {build, install, pnpm} from './workspace.js'

// `prepare` also follows every `pnpm install` in a checkout, where no one needs the bundle.
const {npm_command: command, npm_execpath: manager = ''} = process.env
const inCheckout = basename(manager).startsWith('pnpm') && !['pack', 'publish'].includes(command)

if (!inCheckout) {
  install(['./packages/*'])
  build(['./packages/*'])
  pnpm(['exec', 'tsdown'])
}
