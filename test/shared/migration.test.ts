import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {rdx} from '../../packages/rdx-cli/test/rdx.js'
import {convertCorpus} from '../support/convert-corpus.js'

const {folder, remove} = convertCorpus()
afterAll(remove)

const inferred = rdx(folder, ['schema', 'infer', '--output', 'schema.json'])

function check(...paths) {
  const args = ['check', ...paths, '--schema', 'schema.json', '--format', 'json']
  const {status, stdout} = rdx(folder, args)
  return {status, ...JSON.parse(stdout)}
}

test('with the inferred schema, the converted corpus has no error and no unknown prop', () => {
  expect(inferred.status).toBe(0)
  const {status, files, messages} = check()
  expect(files).toBe(398)
  expect(
    messages.filter(({severity, source}) => severity === 'error' || source === 'rdx-schema')
  ).toEqual([])
  expect(status).toBe(0)
})

test.for([
  ['a misspelt component', /(?<=<\/?)LinkCard\b/g, 'LinkCrad', 'unknown-component', 'error'],
  ['a misspelt prop', /(?<=<Card .*)icon=/g, 'icno=', 'unknown-prop', 'warning'],
  ['a wrong type', /(?<=<CardGrid .*)stagger/g, 'stagger="yes"', 'prop-type', 'error']
])('%s in it is found', ([, pattern, planted, ruleId, severity]) => {
  const name = 'starlight/components/card-grids.rdx'
  const original = readFileSync(join(folder, name), 'utf8')
  // The page shows each example in a fence too, where a tag is only code.
  const parts = original.split(/(^```[\s\S]*?^```$)/m)
  const text = parts
    .map((part, index) => (index % 2 ? part : part.replace(pattern, planted)))
    .join('')
  const lines = text.split('\n')

  try {
    writeFileSync(join(folder, name), text)
    const {messages} = check(name)
    expect(messages.length).toBeGreaterThan(0)
    for (const message of messages) {
      expect(message).toMatchObject({file: name, ruleId, severity})
      expect(lines[message.line - 1]).toContain(planted)
    }
  } finally {
    writeFileSync(join(folder, name), original)
  }
})
