/** One work in a citation, and the ways in which it may be written there, the fullest first. */
export interface Part {
  index: number
  forms: string[]
}

/**
 * Puts `<cite index>` around the text of each work in a citation.
 *
 * citeproc-js can wrap them itself, but then it drops the brackets and collapses no ranges. So each
 * is found by how it is written alone. One that is not written, as 2 in `1–3`, gets no mark.
 */
export function markCites(html: string, parts: Part[]): string {
  const marks: Array<{index: number; start: number; end: number}> = []
  const forms = parts.flatMap(({index, forms}, part) => forms.map((form) => ({part, index, form})))
  const found = new Set<number>()

  // The longest first, so that the 2 in `1, p. 2` is taken before work 2 looks for it.
  for (const {part, index, form} of forms.sort((a, b) => b.form.length - a.form.length)) {
    const start = form && !found.has(part) ? find(form) : -1
    if (start === -1) continue
    found.add(part)
    marks.push({index, start, end: start + form.length})
  }
  if (marks.length === 0) marks.push({index: parts[0]?.index ?? -1, start: 0, end: html.length})

  return marks
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, {index, start, end}) =>
        `${text.slice(0, start)}<cite ${index}>${text.slice(start, end)}</cite>${text.slice(end)}`,
      html
    )

  function find(form: string): number {
    for (let start = html.indexOf(form); start !== -1; start = html.indexOf(form, start + 1)) {
      const end = start + form.length
      // With `#` before it, a number is part of a character reference.
      const isWhole = !/[\w#]/.test(html.charAt(start - 1) + html.charAt(end))
      if (isWhole && marks.every((mark) => end <= mark.start || mark.end <= start)) return start
    }
    return -1
  }
}
