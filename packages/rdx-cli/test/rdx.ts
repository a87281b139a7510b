import {spawnSync} from 'node:child_process'
import {join} from 'node:path'

export const bin = join(import.meta.dirname, '../bin/rdx.js')

/** Keeps what tests leave out of the user's own cache. */
const XDG_CACHE_HOME = join(import.meta.dirname, '../node_modules/.cache')

/** Runs the real command in a folder. */
export function rdx(cwd: string, args: string[], {input = '' as string | Buffer, env = {}} = {}) {
  const {status, stdout, stderr} = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    input,
    env: {...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, XDG_CACHE_HOME, ...env},
    encoding: 'utf8'
  })
  return {status, stdout, stderr}
}
