import {spawnSync} from 'node:child_process'
import {join} from 'node:path'

export const bin = join(import.meta.dirname, '../bin/rdx.js')

/** Runs the real command in a folder. */
export function rdx(cwd: string, args: string[], {input = '' as string | Buffer, env = {}} = {}) {
  const {status, stdout, stderr} = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    input,
    env: {...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...env},
    encoding: 'utf8'
  })
  return {status, stdout, stderr}
}
