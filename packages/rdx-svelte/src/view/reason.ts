/** The message of what was thrown. From a server, that arrives as a plain object. */
export function reasonOf(error: unknown): unknown {
  return (error as {message?: unknown} | null | undefined)?.message ?? error
}
