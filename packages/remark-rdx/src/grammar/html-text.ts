const inText = /<\/?[A-Z]|\{\$|<!--|<(pre|script|style|textarea)(?=[\s>]|$)|<[/!?]?[a-z]|<[!?]/g
const inTag = /=\s*["']|>/g

/**
 * Makes a function that finds the next component tag or `{$` in the text of HTML, and gives its
 * offset, or -1. It passes over HTML tags, comments, `pre`, `script`, `style` and `textarea`, and
 * remembers being in one, so it can be given a block a line at a time.
 */
export function createHtmlTextFinder(): HtmlTextFinder {
  let pattern = inText
  /** Where to go on after an attribute's value. */
  let afterwards = inText

  return {isInText: () => pattern === inText, find}

  function find(html: string, start: number): number {
    let index = start

    while (true) {
      pattern.lastIndex = index
      const match = pattern.exec(html)
      if (!match) return -1
      const [found, rawName] = match
      index = match.index + found.length

      if (pattern === inText) {
        if (/^(?:\{|<\/?[A-Z])/.test(found)) return match.index
        afterwards = inText
        if (rawName) pattern = new RegExp(`</${rawName}\\s*>`, 'gi')
        else pattern = found === '<!--' ? /-->/g : inTag
      } else if (pattern === inTag && found !== '>') {
        afterwards = inTag
        pattern = found.endsWith('"') ? /"/g : /'/g
      } else {
        pattern = afterwards
        afterwards = inText
      }
    }
  }
}

export interface HtmlTextFinder {
  find(html: string, start: number): number
  /** Whether what was given so far ended in text. */
  isInText(): boolean
}
