// Runs before anything is installed, so it uses only Node.
import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export const root = join(import.meta.dirname, '..')

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** The folders of the workspace packages in a folder such as `packages`. */
export function projects(parent) {
  return readdirSync(join(root, parent))
    .map((name) => join(root, parent, name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
}

/** The folders of all that has the root's version: the packages, and the editors' extensions. */
export function released() {
  return ['packages', 'editors']
    .filter((parent) => existsSync(join(root, parent)))
    .flatMap(projects)
}

/** Installs the root's tools and what the workspace packages that match `filters` need. */
export function install(filters) {
  pnpm([
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    // Also under NODE_ENV=production: the compiler is a development dependency.
    '--prod=false',
    // npm may have been here first, and nobody is there to answer the question.
    '--config.confirmModulesPurge=false',
    ...['.', ...filters].map((filter) => `--filter=${filter}`)
  ])
}

/** Builds the workspace packages that match `filters`, each after those that it depends on. */
export function build(filters, flags = []) {
  // Through pnpm, because turbo looks for it on the PATH.
  pnpm(['exec', 'turbo', 'run', 'build', ...flags, ...filters.map((name) => `--filter=${name}`)])
}

/** pnpm turns `workspace:` and `catalog:` into versions, and adds the root's licence. */
export function pack(filter, folder) {
  pnpm([`--filter=${filter}`, 'pack', `--pack-destination=${folder}`])
}

/** Runs the pinned pnpm in the root. It is silent unless it fails, which ends the process. */
export function pnpm(parameters) {
  const command = ['npx', '--yes', readManifest(root).packageManager, ...parameters]
  const options = {cwd: root, env: environment(), encoding: 'utf8', maxBuffer: Infinity}
  // On Windows npx is a batch file, which only a shell can start.
  const result =
    process.platform === 'win32'
      ? spawnSync(`npx "${command.slice(1).join('" "')}"`, {...options, shell: true})
      : spawnSync('npx', command.slice(1), options)

  if (result.status === 0) return
  console.error(result.error?.message ?? result.stdout + result.stderr)
  console.error(`Failed: ${command.join(' ')}`)
  process.exit(1)
}

/**
 * npm hands its flags to scripts as variables. Those that say where and what to install are meant
 * for the user's project (`npm install --global`), and would send pnpm astray.
 */
function environment() {
  const foreign =
    /^npm_config_(global|location|(global_|local_)?prefix|omit|only|production|dry_run|force)$/i
  const kept = Object.entries(process.env).filter(([name]) => !foreign.test(name))
  return {
    ...Object.fromEntries(kept),
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1'
  }
}
