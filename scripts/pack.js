// Packs each package into tarballs/. They install together: `npm install tarballs/*.tgz`.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {install, pnpm, root} from './workspace.js'

const folder = join(root, 'tarballs')

install(['./packages/*'])
pnpm(['exec', 'tsc', '-b'])
pnpm(['exec', 'node', 'packages/rdx-components/scripts/assets.js'])
pnpm(['exec', 'node', 'packages/rdx-cli/scripts/bundle.js'])
pnpm(['exec', 'node', 'packages/rdx-svelte/scripts/components.js'])
rmSync(folder, {recursive: true, force: true})
// pnpm turns `workspace:` and `catalog:` into versions, and adds the root's licence.
pnpm(['--filter=./packages/*', 'pack', `--pack-destination=${folder}`])
console.log(`Packed into ${folder}`)
