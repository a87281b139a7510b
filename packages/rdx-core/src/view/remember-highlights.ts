import type {Highlight} from 'rdx-components'
import {copyData} from '../copy.js'

const maxBlocks = 100

/** A stream renders its blocks of code again with every piece, and colouring them is the slow part. */
export function rememberHighlights(highlight: Highlight): Highlight {
  /** The least recently used comes first. */
  const known = new Map<string, ReturnType<Highlight>>()

  return (input) => {
    const key = JSON.stringify(input)
    const result = known.has(key) ? known.get(key) : ask()
    known.delete(key)
    known.set(key, result)
    if (known.size > maxBlocks) known.delete(known.keys().next().value as string)
    // A promise stays one, so that a warm server renders as a browser will. Later steps change nodes.
    return (result instanceof Promise ? result.then(copyData) : copyData(result)) as typeof result

    function ask(): ReturnType<Highlight> {
      const answer = highlight(input)
      if (answer instanceof Promise) answer.catch(() => known.delete(key))
      return answer
    }
  }
}
