const opening = /(\$\$+)[ \t]*(?:\{#[^\r\n]*)?(?=[\r\n])/y
const closing = /\$+[ \t]*(?=[\r\n]|$)/y
const lineEnding = '(?:\\r?\\n|\\r(?!\\n))'
const blankBelow = new RegExp(`$|${lineEnding}[ \\t>]*(?:[\\r\\n]|$)`, 'y')
const blankAbove = new RegExp(`${lineEnding}[ \\t>]*${lineEnding}$`)

/**
 * Whether display math opens at an offset: a fence, perhaps a label, and further down a closing
 * fence. Without that, the dollars are text, so a forgotten closer does not take the page.
 */
export function opensDisplayMath(text: string, start: number): boolean {
  opening.lastIndex = start
  const [line, fence] = opening.exec(text) ?? []
  if (!line || !fence) return false

  // The next dollars decide, as they do for inline math.
  const index = text.indexOf(fence, start + line.length)
  if (index === -1) return false
  let lineStart = index
  while (/[ \t>]/.test(text.charAt(lineStart - 1))) lineStart--
  closing.lastIndex = index
  if (!/[\r\n]/.test(text.charAt(lineStart - 1)) || !closing.test(text)) return false

  // After a blank line, and with text right below, it opens the next formula.
  blankBelow.lastIndex = closing.lastIndex
  const above = text.slice(Math.max(start + line.length, lineStart - 200), lineStart)
  return blankBelow.test(text) || !blankAbove.test(above)
}
