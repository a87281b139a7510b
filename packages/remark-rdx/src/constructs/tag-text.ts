import {autolink} from 'micromark-core-commonmark'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State} from 'micromark-util-types'
import {createTagScanner} from '../grammar/tag-scanner.js'
import {createBodyScanner} from '../grammar/verbatim.js'
import {factoryScanner} from './factory-lines.js'

/** One tag in a sentence, or a whole verbatim component. */
export function tagText(verbatim: ReadonlySet<string>): Construct {
  return {name: 'rdxTagText', tokenize: tokenizeTagText}

  function tokenizeTagText(effects: Effects, ok: State, nok: State): State {
    const {scanner, shape} = createTagScanner()
    return start

    function start(code: Code): State | undefined {
      effects.enter('rdxTag')
      return factoryScanner(effects, afterTag, nok, scanner)(code)
    }

    /**
     *     <Diagram>a -> b</Diagram>
     *              ^
     */
    function afterTag(code: Code): State | undefined {
      if (shape.kind !== 'open' || !verbatim.has(shape.name)) return end(code)
      return effects.attempt(body(shape.name), end, end)(code)
    }

    function end(code: Code): State | undefined {
      effects.exit('rdxTag')
      return ok(code)
    }
  }
}

function body(name: string): Construct {
  return {
    partial: true,
    tokenize: (effects, ok, nok) => factoryScanner(effects, ok, nok, createBodyScanner(name))
  }
}

/** The `<` of what starts like a tag and is none, such as `<API-KEY>`. It is text, never HTML. */
export const tagLikeText: Construct = {name: 'rdxTagLikeText', tokenize: tokenizeTagLikeText}

function tokenizeTagLikeText(effects: Effects, ok: State, nok: State): State {
  let closing = false
  return effects.check(autolink, nok, start)

  function start(code: Code): State {
    effects.enter(types.data)
    effects.consume(code)
    return beforeName
  }

  function beforeName(code: Code): State | undefined {
    if (code === codes.slash && !closing) {
      closing = true
      effects.consume(code)
      return beforeName
    }
    if (code === codes.eof || code < codes.uppercaseA || code > codes.uppercaseZ) return nok(code)
    effects.exit(types.data)
    return ok(code)
  }
}
