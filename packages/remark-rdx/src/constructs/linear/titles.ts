// In `[a](b (c [a](b (c …`, each title is read to the same far place, and fails there. So a title
// in parentheses fails at once if it starts inside one that has failed.

import {codes, types} from 'micromark-util-symbol'
import type {Construct, State} from 'micromark-util-types'
import {guardAttempts} from './attempts.js'
import {perText} from './per-text.js'

/** How far a title has been read in vain. */
const titlesOf = perText(() => ({reach: -1}))

export function guardTitle(labelEnd: Construct): Construct {
  return {
    ...labelEnd,
    tokenize(effects, ok, nok) {
      return labelEnd.tokenize.call(this, guardAttempts(effects, guardResource), ok, nok)
    }
  }
}

function guardResource(resource: Construct): Construct {
  return {
    ...resource,
    tokenize(effects, ok, nok) {
      const titles = titlesOf(this)
      let hasTitle = false
      let isDone = false

      const succeed: State = (code) => {
        isDone = true
        return ok(code)
      }
      const fail: State = (code) => {
        isDone = true
        if (hasTitle) titles.reach = Math.max(titles.reach, this.now().offset)
        return nok(code)
      }
      const watch =
        (state: State): State =>
        (code) => {
          hasTitle =
            this.previous === codes.leftParenthesis &&
            this.events.at(-1)?.[1].type === types.resourceTitleMarker
          if (hasTitle && this.now().offset < titles.reach) return fail(code)
          const next = state(code)
          return next && !isDone && !hasTitle ? watch(next) : next
        }

      return watch(resource.tokenize.call(this, effects, succeed, fail))
    }
  }
}
