import {isRecord, targetSource} from 'remark-rdx/internal'
import {CompletionItemKind} from 'vscode-languageserver'
import type {Mention} from '../../cursor/mention.js'
import {worksOf} from '../../page/citations.js'
import {labelsOf} from '../../page/labels.js'
import type {Page} from '../../page/page.js'
import {variablesOf} from '../../page/variables.js'
import {describeLabel, describeVariable, describeWork} from '../describe.js'
import type {Offer} from './offer.js'

type Completer = (page: Page, mention: Mention, offset: number) => Promise<Offer[]>

const completers: Record<Mention['kind'], Completer> = {
  citation: completeCitation,
  label: completeLabel,
  variable: completeVariable
}

const target = new RegExp(`^${targetSource}$`)

/** A variable, a label or a citation key, with the brace or bracket that ends it if that is missing. */
export function completeMention(page: Page, mention: Mention, offset: number): Promise<Offer[]> {
  return completers[mention.kind](page, mention, offset)
}

/** One name of the path: the one that the cursor is in. */
async function completeVariable(page: Page, mention: Mention, offset: number): Promise<Offer[]> {
  const typed = mention.text.slice(0, offset - mention.start)
  const prefix = typed.slice(0, typed.lastIndexOf('.') + 1)
  const end = offset + mention.text.slice(typed.length).search(/\.|$/)
  const closing = /^[.}]/.test(page.text.after(end)) ? '' : '}'

  return [...(await variablesOf(page, prefix.slice(0, -1)))].map(([name, value]) => ({
    label: name,
    kind: isRecord(value) ? CompletionItemKind.Module : CompletionItemKind.Variable,
    span: [mention.start + prefix.length, end],
    // A dot is likely to follow an object.
    text: isRecord(value) ? name : name + closing,
    description: describeVariable(prefix + name, value)
  }))
}

async function completeLabel(page: Page, {start, end}: Mention): Promise<Offer[]> {
  const closing = page.text.value[end] === '}' ? '' : '}'
  // Not every slug can be written as a reference.
  const labels = [...(await labelsOf(page))].filter(([name]) => target.test(name))
  return labels.map(([name, label]) => ({
    label: name,
    kind: CompletionItemKind.Reference,
    span: [start, end],
    text: name + closing,
    description: describeLabel(name, label)
  }))
}

async function completeCitation(page: Page, {start, end}: Mention): Promise<Offer[]> {
  const closing = /^[^[]*]|^[,;]/.test(page.text.after(end)) ? '' : ']'
  return [...(await worksOf(page))].map(([key, entry]) => ({
    label: key,
    kind: CompletionItemKind.Reference,
    span: [start, end],
    text: key + closing,
    description: describeWork(key, entry)
  }))
}
