// Packs the built extension:
//   node editors/vscode/scripts/pack.js [FILE]
import {cpSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {createVSIX} from '@vscode/vsce'
import {root} from '../../../scripts/workspace.js'

const folder = join(import.meta.dirname, '..')
const stage = mkdtempSync(join(tmpdir(), 'rdx-vsix-'))

try {
  cpSync(join(folder, 'dist'), stage, {recursive: true})
  cpSync(join(folder, 'README.md'), join(stage, 'README.md'))
  cpSync(join(root, 'LICENSE'), join(stage, 'LICENSE'))
  // All of it is meant, which vsce wants to be told.
  writeFileSync(join(stage, '.vscodeignore'), '')

  await createVSIX({
    cwd: stage,
    packagePath: resolve(process.argv[2] ?? join(folder, 'rdx.vsix')),
    dependencies: false,
    allowMissingRepository: true
  })
} finally {
  rmSync(stage, {recursive: true})
}
