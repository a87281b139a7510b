import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {rdx} from '../../packages/rdx-cli/test/rdx.js'
import {shared} from './shared.js'

/** Runs `rdx convert` on the corpus, into a temporary folder. */
export function convertCorpus() {
  const folder = mkdtempSync(join(tmpdir(), 'rdx-corpus-'))
  const {status, stderr} = rdx(join(shared, 'corpus'), ['convert', '--output', folder])
  const findings = [...stderr.matchAll(/^(\S.*?):\d+:\d+: \w+: .* \[([\w-]+)]$/gm)].map(
    ([, page, ruleId]) => ({page, ruleId})
  )
  return {folder, status, findings, remove: () => rmSync(folder, {recursive: true, force: true})}
}
