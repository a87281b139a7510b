// Gives the root's version to all that is released with it. `npm version` runs this.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {readManifest, released, root} from './workspace.js'

const {version} = readManifest(root)

for (const folder of released()) {
  const manifest = {...readManifest(folder), version}
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`)
}
