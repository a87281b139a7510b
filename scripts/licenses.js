import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {readManifest} from './workspace.js'

/** A bundler plugin that ships the licence of each library whose code is in the bundle. */
export function licenses() {
  return {
    name: 'licenses',
    generateBundle(_, bundle) {
      const folders = Object.values(bundle)
        .flatMap((chunk) => chunk.moduleIds ?? [])
        .flatMap((id) => id.match(/^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/) ?? [])
      const source = [...new Set(folders)].map(notice).sort().join('\n\n')
      this.emitFile({type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source})
    }
  }
}

function notice(folder) {
  const {name, version, license} = readManifest(folder)
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : ''
  return `${name} ${version} (${license})\n\n${text}\n`
}
