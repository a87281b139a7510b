import type {VFileMessage} from 'vfile-message'
import {type CodeAction, CodeActionKind, type Range} from 'vscode-languageserver'
import type {Page} from '../../page/page.js'
import type {Context} from '../context.js'
import {isOwn, toDiagnostic} from '../diagnostics.js'
import {findMessages} from '../findings.js'
import {oneLine} from '../markup.js'
import {correct} from './corrections.js'
import type {Fix} from './fix.js'
import {addMissingProp} from './missing-prop.js'

/** The fixes for the messages that touch a range. They are found anew: the editor's may be behind. */
export async function quickFixes(
  page: Page,
  range: Range,
  context: Context
): Promise<CodeAction[]> {
  const {text, uri} = page
  const [from, to] = [text.offsetAt(range.start), text.offsetAt(range.end)]
  const actions: CodeAction[] = []

  for (const message of await findMessages(page, context)) {
    const [start, end] = text.span(message.place)
    if (!isOwn(page, message) || start > to || end < from) continue

    for (const {title, edits, isPreferred = false} of await fixesFor(page, message)) {
      if (edits.length === 0) continue
      const changes = edits.map((edit) => ({
        range: text.range(edit.start, edit.end),
        newText: edit.text
      }))
      actions.push({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toDiagnostic(message, text)],
        isPreferred,
        edit: {changes: {[uri]: changes}}
      })
    }
  }
  return actions.sort((a, b) => Number(b.isPreferred) - Number(a.isPreferred))
}

async function fixesFor(page: Page, message: VFileMessage): Promise<Fix[]> {
  if (message.ruleId === 'missing-prop') return addMissingProp(page, message)

  const meant = suggestionOf(message)
  const others = message.ruleId === 'enum-value' ? (message.expected ?? []) : []
  return [...new Set(meant === undefined ? others : [meant, ...others])].map((word) => ({
    title: `Change to \`${oneLine(word)}\``,
    edits: correct(page, message, word),
    isPreferred: word === meant
  }))
}

/** What a message asks whether the author meant. It shows only the start of a long word. */
function suggestionOf({reason, expected}: VFileMessage): string | undefined {
  const [, shown] = /; did you mean `([^`]+)`\?$/.exec(reason) ?? []
  return shown?.endsWith('…')
    ? expected?.find((word) => word.startsWith(shown.slice(0, -1)))
    : shown
}
