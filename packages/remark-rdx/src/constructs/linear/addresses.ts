// GFM's addresses without brackets read the same text over and over in three ways: each word walks
// back to an open `[`, each mark in `a.com/....b` looks for the end of the marks, and each `www.` in
// `www.a_www.a_…` reads to the end of one bad domain.

import type {Construct, Effects, TokenizeContext} from 'micromark-util-types'
import {BlockState} from '../block-state.js'
import {guardAttempts} from './attempts.js'
import {findOpenBracket} from './brackets.js'
import {perText} from './per-text.js'

/** No `www.` before this offset has a valid domain. */
const domainsOf = perText(() => ({badUntil: -1}))

export function guardAddress(construct: Construct): Construct {
  const {name} = construct
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      if (findOpenBracket(this)) return nok
      if (name === 'emailAutolink') return construct.tokenize.call(this, effects, ok, nok)
      if (name === 'wwwAutolink' && this.now().offset < domainsOf(this).badUntil) return nok

      // What it attempts is a domain, which can fail, and a path, which cannot.
      return construct.tokenize.call(this, guardAttempts(effects, guardPart), ok, nok)
    }
  }
}

function guardPart(part: Construct): Construct {
  return {
    ...part,
    tokenize(effects, ok, nok) {
      const start = this.now().offset
      return part.tokenize.call(this, {...effects, check: checkOnce(this, effects)}, ok, (code) => {
        // Only the last two parts of a domain can make it bad.
        const domain = BlockState.of(this.parser).source.slice(start, this.now().offset)
        const dot = domain.lastIndexOf('.', domain.lastIndexOf('.') - 1)
        domainsOf(this).badUntil = start + dot
        return nok(code)
      })
    }
  }
}

/** If some marks do not end the address, neither do the later of them. */
function checkOnce(context: TokenizeContext, effects: Effects): Effects['check'] {
  let reach = -1

  return (trail, ends, goesOn) => {
    if (goesOn && context.now().offset < reach) return goesOn
    const watched: Construct = {
      partial: true,
      tokenize: (effects, ok, nok) =>
        (trail as Construct).tokenize.call(context, effects, ok, (code) => {
          reach = context.now().offset
          return nok(code)
        })
    }
    return effects.check(watched, ends, goesOn)
  }
}
