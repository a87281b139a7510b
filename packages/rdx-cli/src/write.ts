import {hideProgress} from './progress.js'

/** Writes to stdout or stderr. A reader that has gone, as in `rdx render a.rdx | head`, is no fault. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  // The callback gets the error too, but an `error` event that nobody hears ends the process.
  if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore)

  if (stream.isTTY) hideProgress()
  return new Promise((resolve, reject) => {
    stream.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (error && !closed.includes(error.code)) reject(error)
      else resolve()
    })
  })
}

const closed: unknown[] = ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED']

function ignore(): void {}
