import type {Root} from 'mdast'
import type {Parser} from 'unified'
import {isStackOverflow} from '../grammar/depth.js'
import {limitFault} from '../grammar/fault.js'
import {setHastData} from '../hast-data.js'
import type {Limits, Settings} from '../options.js'
import {Context} from '../tree/context.js'
import {attachFindings} from '../tree/finish.js'

// Every runtime has it, but this package has the types of none.
declare const TextEncoder: new () => {encode(text: string): Uint8Array}

/** Wraps a parser, so that it refuses a document that is too large, and never throws for depth. */
export function withinLimits(parse: Parser, settings: Settings): Parser {
  return (text, file) => {
    if (isLargerThan(text, settings.limits.size)) return refuse(text, settings, 'size')
    try {
      // micromark does this too, but then repeats a `*` that stands before the character.
      return parse(text.replaceAll('\0', '\uFFFD'), file)
    } catch (error) {
      // The tokenizer stops deep nesting, but not that of other extensions or of a raised limit.
      if (isStackOverflow(error)) return refuse(text, settings, 'depth')
      throw error
    }
  }
}

function isLargerThan(text: string, bytes: number): boolean {
  // A UTF-16 unit is one to three bytes.
  if (text.length > bytes) return true
  return text.length * 3 > bytes && new TextEncoder().encode(text).length > bytes
}

/** A tree of one error, which holds the whole text. */
function refuse(document: string, settings: Settings, limit: keyof Limits): Root {
  const text = document.replace(/^\uFEFF/, '')
  const context = new Context(text, settings)
  const {source} = context
  const fault = limitFault(settings.limits, limit)
  const error = context.error(fault, source.range(0, text.length), source.range(0, 0))
  const tree: Root = {type: 'root', children: [error], position: source.range(0, text.length)}

  setHastData(error, tree)
  attachFindings(context, tree)
  return tree
}
