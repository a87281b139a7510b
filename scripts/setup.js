// Installs and builds the workspace packages in the given folders, and what they depend on:
//   node scripts/setup.js examples/site
import {createHash} from 'node:crypto'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {build, install, projects, root} from './workspace.js'

const filters = process.argv.slice(2).map((folder) => `{./${folder}}...`)

const stamp = join(root, 'node_modules', `.setup-${hash(filters).slice(0, 8)}`)

if (read(stamp) !== installState()) {
  console.error('Installing and building…')
  install(filters)
  writeFileSync(stamp, installState())
}
// An example is built by its own script.
build([...filters, '!./examples/*'])

/** Changes whenever an install would do something: what is asked for, and what is there. */
function installState() {
  const files = ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'node_modules/.pnpm/lock.yaml']
  const parents = ['packages', 'editors', 'examples', 'test/hosts']
  const folders = [root, join(root, 'test'), ...parents.flatMap(projects)]
  return hash([
    files.map((file) => read(join(root, file))),
    folders.map((folder) => [
      folder,
      read(join(folder, 'package.json')),
      existsSync(join(folder, 'node_modules'))
    ])
  ])
}

function read(path) {
  return existsSync(path) ? readFileSync(path, 'utf8') : ''
}

function hash(value) {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex')
}
