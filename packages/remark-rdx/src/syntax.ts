import {codes} from 'micromark-util-symbol'
import type {Construct, ConstructRecord, Extension} from 'micromark-util-types'
import {beforeCitation, citation} from './constructs/citation.js'
import {codeHint} from './constructs/code-hint.js'
import {description} from './constructs/description.js'
import {emphasisLimit} from './constructs/emphasis-limit.js'
import {indentedFootnote} from './constructs/footnote.js'
import {frontmatterFlow} from './constructs/frontmatter.js'
import {htmlFlow} from './constructs/html-flow.js'
import {beforeContainer, beforeFlow} from './constructs/line-start.js'
import {plainText} from './constructs/linear/data.js'
import {mathFlow} from './constructs/math-flow.js'
import {mathText} from './constructs/math-text.js'
import {paragraph} from './constructs/paragraph.js'
import {reference} from './constructs/reference.js'
import {tagFlow} from './constructs/tag-flow.js'
import {tagLikeText, tagText} from './constructs/tag-text.js'
import type {} from './constructs/tokens.js'
import {type Options, resolveOptions} from './options.js'

/**
 * The micromark extension for RDX, with its math and frontmatter. It does not hold GFM: put that
 * before it.
 */
export function rdx(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const container = beforeContainer(settings)
  const emphasis = emphasisLimit(settings.limits.depth)

  return {
    // Ours stand in for these, also when the last two come from a remark-math of the user's.
    disable: {null: ['htmlFlow', 'mathFlow', 'mathText']},
    document: {
      ...onEach('>*+-0123456789', container),
      [codes.colon]: [container, description],
      [codes.leftSquareBracket]: [container, indentedFootnote],
      null: [beforeFlow(settings)]
    },
    flow: {
      [codes.dash]: frontmatterFlow('yaml'),
      [codes.plusSign]: settings.frontmatter ? frontmatterFlow('toml') : [],
      [codes.dollarSign]: mathFlow,
      [codes.lessThan]: [tagFlow, htmlFlow],
      null: [paragraph]
    },
    text: {
      ...onEach('*_~', emphasis),
      [codes.exclamationMark]: beforeCitation,
      [codes.dollarSign]: mathText,
      [codes.lessThan]: [tagText(settings.verbatim), tagLikeText],
      [codes.leftSquareBracket]: citation,
      [codes.leftCurlyBrace]: [reference, codeHint],
      null: [plainText('text')]
    },
    string: {null: [plainText('string')]},
    insideSpan: {null: [emphasis]}
  }
}

function onEach(characters: string, construct: Construct): ConstructRecord {
  return Object.fromEntries(
    [...characters].map((character) => [character.charCodeAt(0), construct])
  )
}
