// Chinese and Japanese have no spaces, so their letters end a word too.
const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{N}_]`

/**
 * Makes the function that finds some words in a text, the longest where several start together.
 * One pattern of them all would try each at every place; here their number does not matter.
 */
export function createWordFinder(
  given: Iterable<string>
): (text: string) => Iterable<{word: string; index: number}> {
  const words = new Set(given)
  const lengths = [...new Set([...words].map(({length}) => length))].sort((a, b) => b - a)
  const initials = new Set([...words].map((word) => `\\u{${word.codePointAt(0)?.toString(16)}}`))
  const starts = new RegExp(`(?<!${letter})[${[...initials].join('')}]`, 'gu')
  const goesOn = new RegExp(letter, 'uy')

  return function* (text) {
    let end = 0
    for (const {index} of text.matchAll(starts)) {
      if (index < end) continue
      const length = lengths.find((each) => isWord(text, index, index + each))
      if (length === undefined) continue
      end = index + length
      yield {word: text.slice(index, end), index}
    }
  }

  function isWord(text: string, start: number, end: number): boolean {
    goesOn.lastIndex = end
    return end <= text.length && words.has(text.slice(start, end)) && !goesOn.test(text)
  }
}
