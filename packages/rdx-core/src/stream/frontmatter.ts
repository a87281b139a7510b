/** A line that frontmatter can have: blank, indented, a comment, an entry, an item or a table. */
const dataLine = /^(?:$|[\s#[\]{}]|- |[^:=]*[:=])/

/**
 * The length of the frontmatter, with its last line ending: 0 if there is none, and nothing while
 * it may be arriving.
 */
export function measureFrontmatter(source: string, hasToml: boolean): number | undefined {
  const fence = hasToml && source[0] === '+' ? '+++' : '---'
  if (fence.startsWith(source)) return undefined
  if (!source.startsWith(fence)) return 0

  let isData = true
  for (const {0: whole, 1: line = '', index} of source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole === line) break
    const isFence = line.trimEnd() === fence
    if (index === 0 && !isFence) return 0
    if (index > 0 && isFence) return index + whole.length
    isData &&= isFence || dataLine.test(line)
  }
  // Prose below it shows that the first line was a rule.
  return isData ? undefined : 0
}
