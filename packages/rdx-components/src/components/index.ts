import {diagram} from '../diagrams/diagram.js'
import type {standard} from '../schema/standard.js'
import type {Renderer} from '../use.js'
import {accordion, accordionItem} from './accordion.js'
import {apiEndpoint, apiParam} from './api.js'
import {callout} from './callout.js'
import {codeGroup} from './code-group.js'
import {figure} from './figure.js'
import {abstract, epigraph} from './front-matter.js'
import {include} from './include.js'
import {bibliography, generatedList, tableOfContents} from './lists.js'
import {indexMark, term, trans} from './marks.js'
import {steps} from './steps.js'
import {tab, tabs} from './tabs.js'
import {proof, theorem} from './theorem.js'
import {wrapper} from './wrapper.js'

export const renderers: Record<keyof typeof standard.components, Renderer> = {
  Note: callout('Note'),
  Tip: callout('Tip'),
  Important: callout('Important'),
  Warning: callout('Warning'),
  Caution: callout('Caution'),
  Figure: figure('Figure', 'below'),
  TableFigure: figure('Table', 'above'),
  Listing: figure('Listing', 'above'),
  Tabs: tabs,
  Tab: tab,
  CodeGroup: codeGroup,
  Accordion: accordion,
  AccordionItem: accordionItem,
  Steps: steps,
  WebOnly: wrapper('rdx-web-only'),
  PrintOnly: wrapper('rdx-print-only'),
  PageBreak: wrapper('rdx-page-break'),
  ColumnBreak: wrapper('rdx-column-break'),
  Spread: wrapper('rdx-spread'),
  Abstract: abstract,
  Dedication: wrapper('rdx-dedication'),
  Colophon: wrapper('rdx-colophon'),
  Epigraph: epigraph,
  Theorem: theorem('Theorem', 'statement'),
  Lemma: theorem('Lemma', 'statement'),
  Corollary: theorem('Corollary', 'statement'),
  Proposition: theorem('Proposition', 'statement'),
  Conjecture: theorem('Conjecture', 'statement'),
  Definition: theorem('Definition', 'definition'),
  Example: theorem('Example', 'definition'),
  Remark: theorem('Remark', 'definition'),
  Proof: proof,
  Bibliography: bibliography,
  TableOfContents: tableOfContents,
  Include: include,
  Partial: include,
  Diagram: diagram,
  ApiEndpoint: apiEndpoint,
  ApiParam: apiParam,
  Index: indexMark,
  IndexList: generatedList('rdx-index'),
  Term: term,
  Glossary: generatedList('rdx-glossary'),
  Trans: trans
}
