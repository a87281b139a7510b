import {stripVTControlCharacters} from 'node:util'
import {formatMessages} from 'rdx-core/node'
import stringWidth from 'string-width'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

/** The report for a warning at `marked`, which is on the last line of `value`. */
function report(value, marked, {path = 'a.rdx', reason = 'Wrong', color = false} = {}) {
  const file = new VFile({path, value})
  const lines = value.split(/\r\n?|\n/)
  const start = {line: lines.length, column: lines.at(-1).indexOf(marked) + 1}
  const end = {...start, column: start.column + marked.length}
  file.message(reason, {place: {start, end}, ruleId: 'rule'})
  return formatMessages(file.messages, {file, color})
}

test('gives the place, the reason, the rule and a frame', () => {
  expect(report(`${'\r\n'.repeat(7)}one\rtwo\nsome word here`, 'word').split('\n')).toEqual([
    'a.rdx:10:6: warning: Wrong [rule]',
    '   9 | two',
    '  10 | some word here',
    '     |      ^^^^'
  ])
})

test.each([
  ['tabs', '\ta\tWORD'],
  ['wide characters', '潮汐 🌊 👩‍👩‍👧 e\u0301 WORD'],
  ['control characters', '\u001B[2J\u202E WORD'],
  ['a long line', `${'a'.repeat(5000)}WORD${'b'.repeat(5000)}`],
  ['a long wide line', `${'潮'.repeat(5000)}WORD${'汐'.repeat(5000)}`]
])('carets line up after %s', (_, text) => {
  const [, source, carets] = report(text, 'WORD').split('\n')
  expect(carets.indexOf('^')).toBe(stringWidth(source.slice(0, source.indexOf('WORD'))))
  expect(carets).toMatch(/ \^{4}$/)
  expect(stringWidth(source)).toBeLessThanOrEqual(106)
})

test('a long place is clipped', () => {
  const [, source, carets] = report(`a ${'b'.repeat(5000)} c`, 'b'.repeat(5000)).split('\n')
  expect(source).toMatch(/^ {2}1 \| a b{90,98}…$/)
  expect(carets).toHaveLength(source.length)
})

test('nothing from a document, a reason or a file name can steer the terminal', () => {
  const bad = '\u001B]0;x\u0007\u009B\u202E\u2066\b'
  const text = report(`${bad}\n${bad}a`, 'a', {path: `${bad}\n.rdx`, reason: `${bad}\r\nb`})
  expect(text.split('\n')).toHaveLength(4)
  expect(text).toMatch(/^[ -~\n]+$/)
  expect(text).toContain('<U+202E>')
})

test('colour changes nothing else', () => {
  const colored = report('a', 'a', {color: true})
  expect(colored).toContain('\u001B[33m')
  expect(stripVTControlCharacters(colored)).toBe(report('a', 'a'))
})

test('messages are in order, and only those in the file get a frame', () => {
  const file = new VFile({path: 'a.rdx', value: '\uFEFFab\ncd'})
  file.message('Elsewhere', {line: 2, column: 1}).file = 'b.json'
  file.message('Spans', {start: {line: 1, column: 1}, end: {line: 2, column: 2}}).fatal = true
  file.info('Nowhere')
  expect(formatMessages(file.messages, {file}).split('\n\n')).toEqual([
    'a.rdx: note: Nowhere',
    'a.rdx:1:1: error: Spans\n  1 | ab\n    | ^^',
    'b.json:2:1: warning: Elsewhere'
  ])
})
