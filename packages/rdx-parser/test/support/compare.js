import rdxParser from 'rdx-parser'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'

/** Both parsers, each as a function from text to JSON, so that even the order of keys counts. */
export function parsers(options) {
  const micromark = unified().use(remarkRdx, options).freeze()
  const direct = unified().use(remarkRdx, options).use(rdxParser).freeze()
  return {
    micromark: (text) => JSON.stringify(micromark.parse(text)),
    direct: (text) => JSON.stringify(direct.parse(text))
  }
}

/** The texts for which the two give different trees or one throws, each cut down as far as it stays so. */
export function* differences(texts, options) {
  const {micromark, direct} = parsers(options)
  const differs = (text) => {
    try {
      return micromark(text) !== direct(text)
    } catch {
      return true
    }
  }

  for (let text of texts) {
    if (!differs(text)) continue
    for (let size = text.length >> 1; size > 0; size >>= 1) {
      for (let index = 0; index < text.length; ) {
        const shorter = text.slice(0, index) + text.slice(index + size)
        if (differs(shorter)) text = shorter
        else index += size
      }
    }
    yield text
  }
}
