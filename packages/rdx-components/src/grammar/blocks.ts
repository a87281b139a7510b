import {fence} from './fence.js'
import {opaqueHtml} from './html.js'
import {destination, phrasing} from './inline.js'
import {displayMath, label} from './math.js'
import {blankLine, groups, include, indent, lineEnd, lineStart, type Rule, re} from './rule.js'
import {closerAhead} from './tag.js'

// Themes know these two by their names in Markdown's grammar.
const listPunctuation = 'punctuation.definition.list.begin.markdown.rdx'
const quotePunctuation = 'punctuation.definition.quote.begin.markdown.rdx'

const reference = 'constant.other.reference.link.rdx'

/** What starts a list item or a description. */
const itemMarker = re`(?:[*-]|\d{1,9}[.)])(?=\s)|:(?=[ \t])`
const footnoteMarker = re`\[\^[^\s\[\]]+\]:`

const quoteMarker = re`${indent}(>)[ \t]?`

const heading: Rule = {
  name: 'markup.heading.rdx',
  match: re`${indent}(#{1,6})(?=\s)(.*)`,
  captures: groups('punctuation.definition.heading.rdx', {
    name: 'entity.name.section.rdx',
    patterns: [{...label, match: `${label.match}(?=${lineEnd})`}, include('inline')]
  })
}

/** The first line of an item, which may start any block. */
const item: Rule = {
  begin: re`${indent}(?:(${itemMarker})|(${footnoteMarker}))[ \t]*(\[[ xX]\](?=[ \t]))?`,
  beginCaptures: groups(listPunctuation, reference, 'constant.language.task.rdx'),
  end: `$|${closerAhead}`,
  patterns: [include('blocks')]
}

const tableRow: Rule = {
  name: 'markup.table.rdx',
  match: re`${indent}(\|.*)`,
  captures: groups({
    patterns: [
      {match: re`\|(?:[ \t]*:?-+:?[ \t]*(?=\|))?`, name: 'punctuation.definition.table.rdx'},
      include('inline')
    ]
  })
}

export const blocks: Rule = {
  patterns: [
    fence,
    displayMath,
    heading,
    {match: re`${indent}=+${lineEnd}`, name: 'markup.heading.setext.rdx'},
    {
      match: re`${indent}(?:(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})$`,
      name: 'meta.separator.rdx'
    },
    {
      name: 'markup.quote.rdx',
      begin: quoteMarker,
      while: quoteMarker,
      captures: groups(quotePunctuation),
      patterns: [include('blocks')]
    },
    item,
    {
      match: re`${indent}(\[(?:\\.|[^\[\]\n])++\]:)([ \t]*\S+(?:[ \t]+["'(].*)?)${lineEnd}`,
      captures: groups(reference, destination)
    },
    tableRow,
    ...opaqueHtml,
    phrasing
  ]
}

const codeIndent = re`(?: {4}| {0,3}\t)`

/** The top level, which alone has indented code: there is none in a component, a list or a quote. */
export const page: Rule = {
  patterns: [
    {
      begin: re`${blankLine}|\A(?=${codeIndent})`,
      while: re`${lineStart}(?=${codeIndent}|[ \t]*$)`,
      patterns: [{match: '.+', name: 'markup.raw.block.rdx'}]
    },
    {
      begin: re`${lineStart}(?=[ \t]*(?:${itemMarker}|${footnoteMarker}))`,
      while: re`${lineStart}(?=\s)`,
      patterns: [include('blocks')]
    },
    include('blocks')
  ]
}
