/** The milliseconds of processor time that `work` takes, which other programs hardly change. */
export function time(work) {
  const start = process.cpuUsage()
  work()
  const {user, system} = process.cpuUsage(start)
  return (user + system) / 1000
}

/** The same for doing `work` to each text, and dropping what it gives. */
export function timeEach(texts, work) {
  return time(() => {
    for (const text of texts) work(text)
  })
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}
