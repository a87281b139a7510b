import type {Nodes, Root} from 'mdast'
import {createSuggester, didYouMean} from 'rdx-schema/internal'
import {createVariableReader} from 'rehype-rdx/internal'
import type {RdxCrossRef} from 'remark-rdx'
import {isComponent, quote, translator} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {LabelsOption, VariablesOption} from './shared/options.js'
import {repeatedName} from './shared/repeats.js'
import {warn} from './shared/report.js'
import {titleOf} from './tree/component.js'
import {nameHeadings} from './tree/heading.js'
import {htmlIds, idOf, idVariableOf} from './tree/ids.js'
import {lacks} from './tree/inventory.js'
import {linkTo, text} from './tree/nodes.js'
import {kindOf} from './tree/numbered.js'
import type {VariableReader} from './tree/plain-text.js'
import {walk} from './tree/walk.js'

export interface CrossReferencesOptions extends LabelsOption, VariablesOption {}

interface Target {
  id: string
  node: Nodes
  /** What it is called, unless it is a heading, whose text may yet change. */
  name?: string
}

/**
 * Turns each `{@target}` into a link such as "Figure 2", forward ones too. What has no number is
 * called by its heading, title or caption. It warns of unknown targets and repeated ids.
 */
export function remarkCrossReferences(options?: CrossReferencesOptions | null): Transformer<Root> {
  return (tree, file) => {
    const translate = translator(options?.labels, file)
    const hasReferences = !lacks(tree, 'rdxCrossRef')
    const readVariable = createVariableReader(options?.variables, file)
    if (hasReferences && refersToHeading(tree)) nameHeadings(tree, readVariable)
    const targets = findTargets(tree, file, readVariable)
    const suggest = createSuggester()
    if (hasReferences) resolveIn(tree, false, undefined)

    /** @param above Gets what each reference in a heading turns into. */
    function resolveIn(
      parent: Nodes,
      inLink: boolean,
      above: Map<string, string> | undefined
    ): void {
      if (!('children' in parent)) return
      const info = parent.type === 'heading' ? parent.data?.rdx : undefined
      const names = info ? new Map<string, string>() : above

      for (const [index, node] of parent.children.entries()) {
        resolveIn(node, inLink || node.type === 'link' || node.type === 'linkReference', names)
        if (node.type !== 'rdxCrossRef') continue

        const target = targets.get(node.target)
        const name = text(wordsFor(node, target))
        names?.set(`{@${node.target}}`, name.value)

        // A link cannot hold another.
        const result =
          target && !inLink ? linkTo(target.id, [name], {className: ['rdx-ref']}) : name
        parent.children[index] = {...result, position: node.position}
      }
      if (info) info.text = info.text.replace(/\{@[^{}]+\}/g, (typed) => names?.get(typed) ?? typed)
    }

    function wordsFor(node: RdxCrossRef, target: Target | undefined): string {
      if (target) {
        const name = target.name ?? nameOf(target, translate)
        if (target.node.type !== 'heading') target.name = name
        return repeatedName(name, file, node)
      }
      warnOfUnknown(node.target, node)
      // While text arrives, the target may be still to come.
      return file.data.rdxPartial ? '' : `{@${node.target}}`
    }

    function warnOfUnknown(target: string, node: Nodes): void {
      const near = suggest(target, targets.keys())
      const fix = near ? didYouMean(near) : 'give a heading, a component or an equation that id'
      const reason = `Unknown cross-reference ${quote(target)}; ${fix}`
      warn(file, {ruleId: 'unknown-cross-ref', reason, actual: target}, node)
    }
  }
}

/** Headings get ids only if a reference may need one. */
function refersToHeading(tree: Root): boolean {
  const targets: string[] = []
  const others = new Set<string | undefined>()
  walk(tree, (node) => {
    if (node.type === 'rdxCrossRef') targets.push(node.target)
    else if (node.type !== 'heading') others.add(idOf(node))
  })
  return targets.some((target) => !others.has(target))
}

/** What a reference can name, by its label. It warns of repeated ids. */
export function findTargets(
  tree: Root,
  file: VFile,
  readVariable?: VariableReader
): Map<string, Target> {
  const targets = new Map<string, Target>()

  walk(tree, (node) => {
    if (node.type === 'text' && !node.data) return
    const path = idVariableOf(node)
    const own = path ? readVariable?.(path) : idOf(node)

    for (const id of node.type === 'html' ? htmlIds(node.value) : [own]) {
      if (!id) continue
      const label = (node.type === 'heading' && node.data?.rdx?.label) || id
      const first = targets.get(label)?.node

      // What looks like an id in raw HTML may be in a comment.
      if (!first || first.type === 'html') targets.set(label, {id, node})
      else if (node.type !== 'html') {
        const reason = `The id ${quote(label)} is repeated, and references go to the first; rename one`
        warn(file, {ruleId: 'duplicate-id', reason}, node)
      }
    }
  })
  return targets
}

function nameOf({id, node}: Target, translate: (word: string) => string): string {
  const info = node.type === 'heading' ? node.data?.rdx : undefined
  const word = info ? 'Section' : kindOf(node)?.word
  const number = info?.number ?? node.data?.rdxNumber
  if (word && number) return `${translate(word)} ${number}`

  const title = isComponent(node) ? titleOf(node) : info?.text
  return title || (word ? translate(word) : id)
}
