// Runs publint and Are the Types Wrong on the tarball of each package, the root's too.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pack, projects, readManifest, root} from './workspace.js'

const folder = mkdtempSync(join(tmpdir(), 'rdx-tarballs-'))
process.on('exit', () => rmSync(folder, {recursive: true, force: true}))

// First, since the root's `prepare` builds the others.
pack('.', folder)
pack('./packages/*', folder)

for (const {name, version, exports} of [root, ...projects('packages')].map(readManifest)) {
  const tarball = `${name}-${version}.tgz`
  const excluded = Object.keys(exports).filter((subpath) => hasNoTypes(exports[subpath]))
  const results = [
    run(`publint --strict ${tarball}`),
    run(
      // The packages are ES modules only, and bring their own types.
      `attw ${tarball} --profile esm-only --no-definitely-typed`,
      ...(excluded.length > 0 ? ['--exclude-entrypoints', ...excluded] : [])
    )
  ]
  if (results.includes(false)) process.exitCode = 1
  console.log(`${results.includes(false) ? '✗' : '✓'} ${name}`)
}

/** A stylesheet or a script that is served as a file, or that only generated code imports. */
function hasNoTypes(target) {
  return typeof target === 'string' && /\.(?:css|js)$/.test(target)
}

/** Is silent unless the tool fails. npm has put the tools on the PATH. */
function run(...words) {
  const options = {cwd: folder, shell: true, encoding: 'utf8'}
  const {status, stdout, stderr} = spawnSync(words.join(' '), options)
  if (status !== 0) console.error(stdout + stderr)
  return status === 0
}
