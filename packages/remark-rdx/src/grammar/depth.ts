/** Whether data nests deeper than `depth` levels, which data that holds itself does too. */
export function isDeeperThan(value: unknown, depth: number): boolean {
  let level = new Set<object>(isContainer(value) ? [value] : [])
  for (let seen = 0; level.size > 0; seen++) {
    if (seen >= depth) return true
    const next = new Set<object>()
    for (const container of level) {
      for (const item of Object.values(container)) if (isContainer(item)) next.add(item)
    }
    level = next
  }
  return false
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/i.test(error.message)
}
