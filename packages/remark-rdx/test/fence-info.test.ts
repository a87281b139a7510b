import {parseFenceInfo} from 'remark-rdx/internal'
import {expect, test} from 'vitest'

const code = 'a\nb\nc\nd\ne'

test.for([
  [null, {}],
  ['title="a b.js" caption=\'Say "hi"\'', {title: 'a b.js', caption: 'Say "hi"'}],
  ['showLineNumbers diff variables', {showLineNumbers: true, diff: true, variables: true}],
  ['{4-999999999999, 2,1-2,0}', {highlight: [1, 2, 4, 5]}],
  ['{9}', {}],
  ['ins={1} label="a diff b" wrap diff', {diff: true, meta: 'ins={1} label="a diff b" wrap'}]
])('reads %j', ([meta, info]) => {
  expect(parseFenceInfo(meta, code)).toEqual(info)
})
