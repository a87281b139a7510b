import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {readManifest} from './workspace.js'

/** A bundler plugin that ships the licence of each library whose code is in the bundle. */
export function licenses() {
  return {
    name: 'licenses',
    generateBundle(_, bundle) {
      const source = notices(Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []))
      this.emitFile({type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source})
    }
  }
}

/** The licences of the libraries that hold some modules. */
export function notices(paths) {
  const folders = paths.flatMap(
    (path) => path.match(/^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/) ?? []
  )
  return [...new Set(folders)].map(notice).sort().join('\n\n')
}

function notice(folder) {
  // An old manifest has a list.
  const {name, version, licenses: listed, license = listed?.[0].type} = readManifest(folder)
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : ''
  return `${name} ${version} (${license})\n\n${text}\n`
}
