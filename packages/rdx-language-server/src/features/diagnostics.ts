import {relative, resolve, sep} from 'node:path'
import {pathToFileURL} from 'node:url'
import {type IncludedText, walk} from 'rdx-transform/internal'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {type Diagnostic, DiagnosticSeverity} from 'vscode-languageserver'
import {includedPath} from '../page/includes.js'
import type {Page} from '../page/page.js'
import {Text} from '../page/text.js'

/** A page's messages. One about an included file is shown on the tag that brings the file in. */
export async function toDiagnostics(page: Page, messages: VFileMessage[]): Promise<Diagnostic[]> {
  const included = (await page.outcome).file.data.rdxIncludes ?? []
  const sources = included.length > 0 ? findSources(page, included) : undefined

  return messages.map((message) => {
    if (isOwn(page, message)) return toDiagnostic(message, page.text)

    const path = resolve(page.project.folder, message.file ?? '')
    const {text = new Text(''), tag} = sources?.get(path) ?? {}
    const diagnostic = toDiagnostic(message, text)
    const location = {uri: pathToFileURL(path).href, range: diagnostic.range}
    return {
      ...diagnostic,
      range: page.text.rangeOf(tag),
      message: `${placeText(message, page.project.folder)}: ${message.reason}`,
      relatedInformation: [{location, message: message.reason}]
    }
  })
}

/** Whether a message is about the page itself. */
export function isOwn({path, project}: Page, {file}: VFileMessage): boolean {
  return !file || resolve(project.folder, file) === path
}

export function toDiagnostic(message: VFileMessage, text: Text): Diagnostic {
  const {place, fatal, ruleId, reason} = message
  const {Error: error, Warning: warning, Information: note} = DiagnosticSeverity
  return {
    range: text.rangeOf(place),
    severity: fatal ? error : fatal === false ? warning : note,
    ...(ruleId && {code: ruleId}),
    source: 'rdx',
    message: reason
  }
}

/** As in `parts/a.rdx:3:1`. */
export function placeText({file = '', line, column}: VFileMessage, folder: string): string {
  const path = relative(folder, resolve(folder, file)).replaceAll(sep, '/')
  return [path, line, column].filter(Boolean).join(':')
}

/** By its path, each included file with the page's tag that leads to it. */
function findSources(page: Page, included: IncludedText[]) {
  const tags = new Map<string, Position | undefined>()
  walk(page.tree, (node) => {
    const path = includedPath(page, node)
    if (path && !tags.has(path)) tags.set(path, node.position)
  })

  const sources = new Map<string, {text: Text; tag: Position | undefined}>()
  let tag: Position | undefined
  for (const each of included) {
    const path = resolve(page.project.folder, each.path)
    // A file that the page does not name follows the one that does.
    tag = tags.get(path) ?? tag
    if (!sources.has(path)) sources.set(path, {text: new Text(each.text), tag})
  }
  return sources
}
