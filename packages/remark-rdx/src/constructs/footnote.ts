import {factorySpace} from 'micromark-factory-space'
import {codes, types} from 'micromark-util-symbol'
import type {Construct, TokenizeContext} from 'micromark-util-types'
import {BlockState} from './block-state.js'
import {indentation} from './factory-lines.js'

/**
 * GFM's footnote definition, when it is indented in a component. GFM's own goes on in any line that
 * has four spaces, so it would take the rest of the body. This counts from its bracket.
 */
export const indentedFootnote: Construct = {
  name: 'rdxIndentedFootnote',
  tokenize(effects, ok, nok) {
    const size = indentation(this)
    const gfm = size > 0 && BlockState.of(this.parser).inComponent && findGfmFootnote(this)
    if (!gfm) return nok
    Object.assign(this.containerState ?? {}, {size})
    return gfm.tokenize.call(this, effects, ok, nok)
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const next = effects.attempt(findGfmFootnote(this)?.continuation ?? [], ok, nok)
      return factorySpace(effects, next, types.listItemIndent, (this.containerState?.size ?? 0) + 1)
    }
  },
  exit(effects) {
    findGfmFootnote(this)?.exit?.call(this, effects)
  }
}

function findGfmFootnote({parser}: TokenizeContext): Construct | undefined {
  const constructs = [parser.constructs.document[codes.leftSquareBracket] ?? []].flat()
  return constructs.find(({name}) => name === 'gfmFootnoteDefinition')
}
