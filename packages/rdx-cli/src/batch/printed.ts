/** What was written to a stream of the process. */
export type Printed = Array<[stream: 'stdout' | 'stderr', chunk: string | Uint8Array]>

/** Holds back what is printed during some work, as by a plugin's `console.log`. */
export async function holdPrinted<Result>(work: () => Promise<Result>): Promise<[Result, Printed]> {
  const printed: Printed = []
  const releases = (['stdout', 'stderr'] as const).map((name) => {
    const stream = process[name]
    const {write} = stream
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      printed.push([name, chunk])
      const callback = rest.at(-1)
      if (typeof callback === 'function') process.nextTick(callback)
      return true
    }
    return () => Object.assign(stream, {write})
  })

  try {
    return [await work(), printed]
  } finally {
    for (const release of releases) release()
  }
}
