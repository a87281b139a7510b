import {
  CodeActionKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentPositionParams
} from 'vscode-languageserver'
import type {Page} from '../page/page.js'
import {complete, triggerCharacters} from './completion/complete.js'
import type {Context} from './context.js'
import {findDefinition} from './definition.js'
import {quickFixes} from './fixes/quick-fixes.js'
import {foldingRanges} from './folding.js'
import {format} from './formatting.js'
import {hover} from './hover.js'
import {outline} from './outline.js'

/** Answers each request with its feature, and gives what to tell the client of them. */
export function registerFeatures(connection: Connection, context: Context): ServerCapabilities {
  connection.onCompletion(atCursor(complete))
  connection.onHover(atCursor(hover))
  connection.onDefinition(atCursor(findDefinition))
  connection.onCodeAction(onPage((page, {range}) => quickFixes(page, range, context)))
  connection.onDocumentSymbol(onPage(outline))
  connection.onFoldingRanges(onPage(foldingRanges))
  connection.onDocumentFormatting(onPage((page) => format(page, context)))

  return {
    completionProvider: {triggerCharacters},
    hoverProvider: true,
    definitionProvider: true,
    codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]},
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    documentFormattingProvider: true
  }

  function onPage<Params extends {textDocument: {uri: string}}, Result>(
    feature: (page: Page, params: Params) => Result | Promise<Result>
  ) {
    return async (params: Params): Promise<Result | undefined> => {
      const page = await context.workspace.open(params.textDocument.uri)
      return page && feature(page, params)
    }
  }

  function atCursor<Result>(
    feature: (page: Page, offset: number, context: Context) => Promise<Result>
  ) {
    return onPage((page, {position}: TextDocumentPositionParams) =>
      feature(page, page.text.offsetAt(position), context)
    )
  }
}
