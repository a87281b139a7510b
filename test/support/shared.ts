import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

/** The outside data: beside the checkout, and never in it. */
export const shared = join(import.meta.dirname, '../../../shared')

export function readCorpus() {
  const root = join(shared, 'corpus')
  return readdirSync(root, {recursive: true, encoding: 'utf8'})
    .filter((name) => name.endsWith('.mdx'))
    .sort()
    .map((name) => ({name, text: readFileSync(join(root, name), 'utf8')}))
}

export function readCommonmark(): Array<{number: number; markdown: string}> {
  return JSON.parse(readFileSync(join(shared, 'commonmark/examples.json'), 'utf8'))
}
