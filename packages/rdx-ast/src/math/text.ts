import {missingArgument, row, unclosed, unknownCommand} from './build.js'
import type {MathExpression} from './nodes.js'
import type {Parser} from './parser.js'
import {isSpace, type Token} from './tokens.js'

/** `\text{if $x$ is even}`: text with its spaces, and any math in it. */
export function text(parser: Parser, name: string): MathExpression {
  if (!parser.eat('{')) {
    const value = parser.atEnd() ? undefined : toText(parser.peek())
    if (value === undefined) return missingArgument(name)
    parser.take()
    return {type: 'text', value}
  }

  const parts: MathExpression[] = []
  for (let open = 1, token = parser.take(); token !== undefined; token = parser.take()) {
    if (token === '{') open++
    else if (token === '}') open--
    else if (token === '$') parts.push(mathInText(parser))
    else add(token)
    if (open === 0) return parts.length > 0 ? row(parts) : {type: 'text', value: ''}
  }
  return row([unclosed(`${name}{`, '}'), ...parts])

  function add(token: Token): void {
    const value = toText(token)
    const last = parts.at(-1)
    if (value === undefined) parts.push(typeof token === 'string' ? unknownCommand(token) : token)
    else if (last?.type === 'text') last.value += value
    else parts.push({type: 'text', value})
  }
}

function mathInText(parser: Parser): MathExpression {
  const items = parser.styled('text', () => parser.until('$', '}'))
  return row(parser.eat('$') ? items : [unclosed('$', '$'), ...items])
}

function toText(token: Token | undefined): string | undefined {
  if (typeof token !== 'string') return undefined
  if (isSpace(token) || /^\\[\s,:;]$/.test(token)) return ' '
  if (token === '~') return '\u00a0'
  if (token[0] !== '\\') return token
  return /^\\[{}$%&#_]$/.test(token) ? token.slice(1) : undefined
}
