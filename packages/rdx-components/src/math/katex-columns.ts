interface Token {
  text: string
}

/** The part of KaTeX's `MacroExpander` that looks ahead. Its lists of tokens are stacks. */
interface Expander {
  consumeArg(): {start: Token; end: Token; tokens: Token[]}
  expandTokens(tokens: Token[]): Token[]
  pushTokens(tokens: Token[]): void
}

/**
 * A macro in front of `\begin`. KaTeX makes every column that `\begin{alignat}{n}` announces, so a
 * large `n` would fill the memory.
 */
export function checkColumns(context: object): object {
  const expander = context as Expander
  const name = readArgument(expander)

  if (/^align(?:ed)?at\*?$/.test(name.text)) {
    const count = readArgument(expander)
    if (!/^\d\d?$/.test(count.text)) {
      throw new RangeError(`expected at most 99 columns after \`\\begin{${name.text}}\``)
    }
    expander.pushTokens(count.stack)
  }
  expander.pushTokens(name.stack)
  return {tokens: [{text: '\\begin', noexpand: true}], numArgs: 0}
}

function readArgument(expander: Expander): {text: string; stack: Token[]} {
  const {start, end, tokens} = expander.consumeArg()
  const expanded = expander.expandTokens(tokens)
  const group = start.text === '{' ? [start, ...expanded, end] : expanded
  const text = expanded.map((token) => token.text.trim()).join('')
  return {text, stack: group.toReversed()}
}
