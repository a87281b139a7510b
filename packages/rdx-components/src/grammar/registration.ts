// The TextMate grammar, for Shiki and for editors.
//
// It has its own Markdown, since a host's takes an indented body for code and a tag for HTML. A
// grammar cannot look at the next line, so whatever may go on there also ends at the first sign
// that it was never closed.

import type {LanguageRegistration} from 'shiki'
import {blocks, page} from './blocks.js'
import {component} from './component.js'
import {embeddedPage, fenceBody, fenceInfo, fenceWithVariables, rdxFence} from './fence.js'
import {frontmatter} from './frontmatter.js'
import {html} from './html.js'
import {inline, variables} from './inline.js'
import {json} from './json.js'
import {languages} from './languages.js'
import {tex} from './math.js'
import {include} from './rule.js'

/** RDX as a language of Shiki's, in the form of its own: a list of one TextMate grammar. */
const registration: LanguageRegistration[] = [
  {
    name: 'rdx',
    displayName: 'RDX',
    scopeName: 'text.rdx',
    embeddedLangsLazy: languages.map(({names}) => names[0]),
    patterns: [frontmatter(String.raw`\A\x{FEFF}?`), include('page')],
    injections: {[`L:${fenceWithVariables}`]: variables},
    repository: {
      page,
      blocks,
      inline,
      component,
      html,
      json,
      tex,
      fenceBody,
      fenceInfo,
      embeddedPage,
      rdxFence
    }
  }
]

export default registration
