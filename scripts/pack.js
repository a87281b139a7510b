// Packs each package into tarballs/. They install together: `npm install tarballs/*.tgz`.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {build, install, pack, projects, root} from './workspace.js'

const folder = join(root, 'tarballs')

install(['./packages/*'])
// From nothing, since neither the compiler nor turbo's cache drops the output of a deleted source.
for (const stale of [folder, ...projects('packages').map((project) => join(project, 'dist'))]) {
  rmSync(stale, {recursive: true, force: true})
}
build(['./packages/*'], ['--force'])
pack('./packages/*', folder)
console.log(`Packed into ${folder}`)
