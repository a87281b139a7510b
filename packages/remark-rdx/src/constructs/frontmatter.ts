import {thematicBreak} from 'micromark-core-commonmark'
import {frontmatter} from 'micromark-extension-frontmatter'
import type {Construct} from 'micromark-util-types'
import {hasClosingFence} from '../grammar/frontmatter.js'
import {BlockState} from './block-state.js'

/**
 * remark-frontmatter's construct, tried only when there is a closing fence: while it looks for one,
 * micromark sees no lists or quotes, and it does not go back for them.
 */
export function frontmatterFlow(type: 'yaml' | 'toml'): Construct {
  const [construct] = Object.values(frontmatter(type).flow ?? {}).flat() as [Construct]

  return {
    ...construct,
    name: 'rdxFrontmatter',
    tokenize(effects, ok, nok) {
      if (this.now().offset !== 0) return nok
      const isClosed = hasClosingFence(type, BlockState.of(this.parser).source)
      if (isClosed) return construct.tokenize.call(this, effects, ok, nok)
      // Take the rule now, before a remark-frontmatter of the user's goes looking.
      return type === 'yaml' ? effects.attempt(thematicBreak, ok, nok) : nok
    }
  }
}
