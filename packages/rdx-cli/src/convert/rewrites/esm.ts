import type {ImportDeclaration} from 'estree'
import {comment, keep} from '../comment.js'
import {descendants} from '../descendants.js'
import {codeSpan, spanOf} from '../draft.js'
import {siteName} from '../identify.js'
import type {Statement} from '../scope.js'
import {isElement, type State, warn} from '../state.js'

/** Takes out the imports and exports that have a new form, and keeps the others in comments. */
export function esm(state: State): void {
  const {draft, scope, tree} = state
  const blocks = descendants(tree).filter((node) => node.type === 'mdxjsEsm')
  const statements = blocks.flatMap((node) => node.data?.estree?.body ?? [])
  const moved = new Set([...scope.bindings.values()].map((it) => 'statement' in it && it.statement))
  const results = new Map<Statement, string>()

  // Exports come first, for an import has to stay if kept code uses it.
  for (const statement of statements) {
    if (statement.type === 'ImportDeclaration') continue
    results.set(statement, moved.has(statement) ? '' : keepExport(state, statement))
  }
  const keptWords = wordsIn(state.kept.join(' '))
  const used = findUses(state)
  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue
    results.set(statement, convertImport(state, statement, used, keptWords))
  }

  for (const block of blocks) {
    const {body = [], comments = []} = block.data?.estree ?? {}
    const parts = body.map((statement) => ({...codeSpan(statement), text: results.get(statement)}))
    // Both are in the order of the text, so one pass finds the statement that a comment is in.
    let at = 0
    for (const remark of comments) {
      const {start, end} = codeSpan(remark)
      while (at < body.length && (parts[at]?.end ?? 0) < end) at++
      const around = at < body.length ? parts[at] : undefined
      if (around?.text && around.start <= start) continue
      parts.push({start, end, text: comment(` ${remark.value.trim()} `)})
    }

    const texts = parts.sort((a, b) => a.start - b.start).flatMap(({text}) => text || [])
    const span = spanOf(block)
    // A block that leaves nothing takes the blank lines after it along.
    const blankLines = /(?:[ \t]*[\r\n])*/y
    blankLines.lastIndex = span.end
    blankLines.test(draft.source)
    // But `---` on the first line would open frontmatter.
    const isBeforeRule = draft.source.startsWith('---', blankLines.lastIndex)
    if (texts.length === 0 && !isBeforeRule) span.end = blankLines.lastIndex
    draft.replace(span, texts.join(draft.lineEnding))
  }
}

function keepExport(state: State, statement: Statement): string {
  const advice =
    statement.type === 'ExportDefaultDeclaration'
      ? "set the layout in the site's code"
      : 'move it to the site, as a component or a variable'
  return keep(state, codeSpan(statement), 'This export needs code', advice)
}

function convertImport(
  state: State,
  statement: ImportDeclaration,
  used: Set<string>,
  keptWords: Set<string>
): string {
  const {scope} = state
  const span = codeSpan(statement)
  const path = String(statement.source.value)
  let isCode = statement.specifiers.length === 0

  for (const {local} of statement.specifiers) {
    const type = scope.bindings.get(local.name)?.type
    const isUsed = used.has(local.name)
    if (keptWords.has(local.name)) isCode = true
    else if (type === 'import' && !isUsed && /^[A-Z]/.test(local.name)) {
      state.needed.set(siteName(scope, local.name) || local.name, path)
    } else if (!isUsed) isCode = true

    if (type !== 'import' && isUsed && !/^[./]/.test(path)) {
      const reason = `Only a bundler can find \`${path}\`; write its path from the page or the site's root`
      warn(state, 'aliased-path', reason, codeSpan(statement.source))
    }
  }
  if (!isCode) return ''
  return keep(state, span, 'This import has no form in RDX', 'move it to the site, or delete it')
}

/** The names that tags start with, and the words in expressions. */
function findUses({tree}: State): Set<string> {
  const texts = descendants(tree).flatMap((node) => {
    if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') return node.value
    if (node.type === 'mdxjsEsm') return node.value.replace(/^import\b[^'"]*['"].*/gm, '')
    if (!isElement(node)) return []
    const values = node.attributes.map(({value}) => (typeof value === 'object' ? value?.value : ''))
    return [node.name, ...values]
  })
  return wordsIn(texts.join(' '))
}

function wordsIn(code: string): Set<string> {
  return new Set(code.match(/[\p{ID_Continue}$]+/gu))
}
