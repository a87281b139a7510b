import type {TokenizeContext} from 'micromark-util-types'

/** Gives each paragraph, heading and cell a value of its own. */
export function perText<Value>(create: () => Value): (context: TokenizeContext) => Value {
  const values = new WeakMap<TokenizeContext, Value>()
  return (context) => {
    if (!values.has(context)) values.set(context, create())
    return values.get(context) as Value
  }
}
