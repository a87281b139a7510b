import {type CompletionItem, type CompletionItemKind, InsertTextFormat} from 'vscode-languageserver'
import type {Text} from '../../page/text.js'
import type {Settings} from '../../settings.js'
import {type Description, oneLine, toMarkup} from '../markup.js'

/** One completion. The best come first. */
export interface Offer {
  label: string
  kind: CompletionItemKind
  /** The offsets of what it replaces. */
  span: [start: number, end: number]
  text: string
  /** For an editor that has tab stops, in place of `text`. */
  snippet?: string | undefined
  /** What the typed text is matched with, if not the label. */
  filter?: string
  description?: Description
}

export function toItem(
  offer: Offer,
  index: number,
  text: Text,
  settings: Settings
): CompletionItem {
  const {label, kind, span, filter, description} = offer
  const snippet = settings.snippets ? offer.snippet : undefined
  return {
    label: oneLine(label),
    kind,
    sortText: String(index).padStart(6, '0'),
    filterText: filter ?? label,
    textEdit: {range: text.range(...span), newText: snippet ?? offer.text},
    insertTextFormat: snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    ...(description && {documentation: toMarkup(description, settings)})
  }
}
