import type {PhrasingContent, Root} from 'mdast'
import type {RdxComponent} from 'remark-rdx'
import {citationText, quote} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {warn} from '../shared/report.js'
import {frontmatterPlace} from '../tree/frontmatter-place.js'
import {idsOf} from '../tree/ids.js'
import {text, textElement} from '../tree/nodes.js'
import type {Cite, Work} from './engine.js'
import {chooseFormat, formatPage} from './format.js'
import {createLibrarian, type Page} from './library.js'
import type {CitationsOptions} from './options.js'
import {inline} from './phrasing.js'
import {citationContent, entryNode} from './render.js'
import {checkStyleFile, styles} from './style.js'
import {type Site, survey} from './survey.js'
import {findWorks} from './works.js'

/** Formats `[@key]` in a CSL style, and lists the cited works in `<Bibliography />`. */
export function remarkCitations(
  given?: Readonly<CitationsOptions> | null
): (tree: Root, file: VFile) => undefined {
  const options = given ?? {}
  const gather = createLibrarian()

  return (tree, file) => {
    const {sites, lists} = survey(tree)
    const page: Page = {tree, file, matter: file.data.matter ?? {}, options}
    const {nocite} = page.matter
    const firstUse = sites[0]?.node ?? (nocite ? frontmatterPlace(tree, 'nocite') : undefined)
    const {citations, works} = findWorks(page, gather(page, firstUse), sites)

    if (works.length > 0) return write(page, sites, lists, citations, works)

    for (const site of sites) place(site, citationNode(site, [], []))
    checkStyleFile(page)
    return undefined
  }
}

function write(
  page: Page,
  sites: Site[],
  [list, ...otherLists]: RdxComponent[],
  citations: Cite[][],
  allWorks: Work[]
): undefined {
  const {tree, file} = page
  const format = chooseFormat(page, styles(page, list, sites[0]?.node))
  const {works, faults, entries, ...formatted} = formatPage(format, citations, allWorks)
  const ids = entryIds(tree, entries)
  const targets = works.map((work) => ids.get(work))

  for (const [work, fault] of faults) {
    const at = sites.find(({node}) => node.keys.some(({id}) => id === work.key))?.node
    const reason = `Cannot format the entry ${quote(work.key)}; check its fields: ${fault}`
    warn(file, {ruleId: 'invalid-bibliography', reason}, at)
  }

  for (const [index, site] of sites.entries()) {
    const cites = citations[index]?.filter(({work}) => !faults.has(work)) ?? []
    const html = formatted.citations[index] ?? ''
    const content = citationContent(html, site.inLink ? [] : targets)
    const node = citationNode(site, cites, content)
    const isNote = formatted.inNotes && cites.length > 0 && !site.inFootnote && !site.inLink
    place(site, isNote ? toFootnote(tree, node, index) : node)
  }

  const nodes = entries.map(({work, html}) => entryNode(html, work.item, ids.get(work) ?? ''))
  if (list?.type === 'rdxFlowComponent') list.children = [...list.children, ...nodes]
  else if (list) {
    list.children = nodes.map(({children, data}) =>
      inline('span', {...data?.hProperties}, children)
    )
  } else if (nodes.length > 0) {
    tree.children.push({
      type: 'rdxFlowComponent',
      name: 'Bibliography',
      attributes: [],
      children: nodes
    })
  }

  for (const other of otherLists) {
    const reason = 'The references are in an earlier `<Bibliography>` already; remove this one'
    warn(file, {ruleId: 'duplicate-bibliography', reason}, other)
  }
}

/** The keys that gave no work follow the others, as they were typed. */
function citationNode({node}: Site, cites: Cite[], content: PhrasingContent[]): PhrasingContent {
  const found = new Set(cites.map(({id}) => id))
  const missing = node.keys.filter(({id}) => !found.has(id))
  const children = [...content]
  if (missing.length > 0) {
    if (content.length > 0) children.push(text(' '))
    children.push(textElement('span', {className: ['rdx-citation-missing']}, citationText(missing)))
  }
  return {...inline('cite', {className: ['rdx-citation']}, children), position: node.position}
}

function place({parent, index}: Site, node: PhrasingContent): void {
  parent.children[index] = node
}

function toFootnote(tree: Root, citation: PhrasingContent, index: number): PhrasingContent {
  const identifier = `rdx-citation-${index + 1}`
  const paragraph = {type: 'paragraph' as const, children: [citation]}
  tree.children.push({type: 'footnoteDefinition', identifier, children: [paragraph]})
  return {type: 'footnoteReference', identifier}
}

function entryIds(tree: Root, entries: Array<{work: Work}>): Map<Work, string> {
  const taken = new Set(idsOf(tree))

  return new Map(
    entries.map(({work}) => {
      const wanted = `ref-${work.key.replace(/\s/g, '-')}`
      let id = wanted
      for (let count = 1; taken.has(id); count++) id = `${wanted}-${count}`
      taken.add(id)
      return [work, id]
    })
  )
}
