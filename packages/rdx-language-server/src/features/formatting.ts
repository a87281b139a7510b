import type {TextEdit} from 'vscode-languageserver'
import {createFormatter} from '../format/formatter.js'
import type {Page} from '../page/page.js'
import type {Context} from './context.js'

/** What `rdx fmt` makes of a page. One with syntax errors is left alone: it shows them already. */
export function format(page: Page, {warn}: Context): TextEdit[] {
  const file = page.toFile()
  const formatted = createFormatter(page.project.config)(file)
  for (const {ruleId, line, reason} of file.messages) {
    if (ruleId === 'meaning-changed') warn(`Line ${line ?? 1}: ${reason}`)
  }
  if (formatted === undefined || formatted === page.text.value) return []

  // Only the lines from the first change to the last, so that cursors and folds elsewhere stay.
  const [before, after] = [linesOf(page.text.value), linesOf(formatted)]
  let start = 0
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop()
    after.pop()
  }
  while (start < before.length && before[start] === after[start]) start++

  const range = page.text.range(before.slice(0, start).join('').length, before.join('').length)
  return [{range, newText: after.slice(start).join('')}]
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/)
}
