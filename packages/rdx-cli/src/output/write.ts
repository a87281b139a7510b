import {hideProgress} from './progress.js'

/** Writes to stdout or stderr. A reader that has gone, as in `rdx render a.rdx | head`, is no fault. */
export function write(stream: NodeJS.WriteStream, text: string | Uint8Array): Promise<void> {
  // The callback gets the error too, but an `error` event that nobody hears ends the process.
  if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore)

  // Also for a pipe, whose reader may print to the same terminal.
  hideProgress()
  return new Promise((resolve, reject) => {
    stream.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (error && !closed.includes(error.code)) reject(error)
      else resolve()
    })
  })
}

/** Prints HTML or RDX. A terminal would obey its control characters, so there they are references. */
export function printDocument(text: string): Promise<void> {
  const controls = /(?![\t\n]|\r\n)[\p{Control}\p{Bidi_Control}]/gu
  const escaped = () => text.replace(controls, (character) => `&#${character.charCodeAt(0)};`)
  return write(process.stdout, process.stdout.isTTY ? escaped() : text)
}

const closed: unknown[] = ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED']

function ignore(): void {}
