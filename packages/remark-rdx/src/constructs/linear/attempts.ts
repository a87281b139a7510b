import type {Construct, Effects} from 'micromark-util-types'

/** Effects for a construct, through which to reach the private constructs that it attempts. */
export function guardAttempts(effects: Effects, guard: (part: Construct) => Construct): Effects {
  return {
    ...effects,
    attempt: (part, ok, nok) => effects.attempt(guard(part as Construct), ok, nok)
  }
}
