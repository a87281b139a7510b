/** The milliseconds of processor time that `work` takes, which other programs hardly change. */
export function time(work) {
  const start = process.cpuUsage()
  work()
  const {user, system} = process.cpuUsage(start)
  return (user + system) / 1000
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}
