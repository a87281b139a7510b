import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {endOfText, type Outcome, type Scanner} from '../grammar/scanner.js'

/** Consumes characters into a token that may span lines, which micromark wants cut at each one. */
export function createLineConsumer(effects: Effects): {consume(code: Code): void; close(): void} {
  let inValue = false
  return {consume, close}

  function consume(code: Code): void {
    if (markdownLineEnding(code)) {
      close()
      consumeLineEnding(effects, code)
      return
    }
    if (!inValue) effects.enter('rdxValue')
    inValue = true
    effects.consume(code)
  }

  function close(): void {
    if (inValue) effects.exit('rdxValue')
    inValue = false
  }
}

/** Consumes what a scanner takes. */
export function factoryScanner(effects: Effects, ok: State, nok: State, scanner: Scanner): State {
  const lines = createLineConsumer(effects)
  let state = scanner
  return inside

  function inside(code: Code): State | undefined {
    // As in the source, where the two characters come one by one.
    const before = code === codes.carriageReturnLineFeed ? state(codes.space) : state
    const next: Scanner | Outcome =
      typeof before === 'function' ? before(scannerCode(code)) : before
    if (next === 'text' || next === 'unfinished') return nok(code)

    lines.consume(code)
    if (next === 'ended') {
      lines.close()
      return ok
    }
    state = next
    return inside
  }
}

function scannerCode(code: Code): number {
  if (code === codes.eof) return endOfText
  if (markdownLineEnding(code)) return codes.lf
  return markdownSpace(code) ? codes.space : code
}

export function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter(types.lineEnding)
  effects.consume(code)
  effects.exit(types.lineEnding)
}

/** Whether there is a next line, which there is not when it starts another list item or a quote. */
export const nextLine: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (code) => {
    consumeLineEnding(effects, code)
    return (next) => (next === codes.eof ? nok(next) : ok(next))
  }
}

export function atEndOfLine(code: Code): boolean {
  return code === codes.eof || markdownLineEnding(code)
}

/** The width of the indentation that was just consumed. */
export function indentation({events, sliceSerialize}: TokenizeContext): number {
  const tail = events.at(-1)?.[1]
  return tail?.type === types.linePrefix ? sliceSerialize(tail, true).length : 0
}
