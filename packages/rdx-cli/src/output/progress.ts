import {printable} from 'remark-rdx/internal'
import stringWidth from 'string-width'

const eraseLine = '\r\u001B[K'
const millisecondsPerFrame = 80

/** When the line on the screen was drawn, if there is one. */
let drawnAt: number | undefined

/** Keeps one line on a terminal up to date, as `[12/398] docs/intro.rdx`. Logs get nothing. */
export function showProgress(current: number, total: number, path: string): void {
  const {isTTY, columns} = process.stderr
  if (!isTTY || process.env.TERM === 'dumb' || total < 2) return
  if (drawnAt !== undefined && performance.now() - drawnAt < millisecondsPerFrame) return

  // A line that wraps could not be erased.
  const counter = `[${current}/${total}] `
  const room = (columns || 80) - counter.length - 1
  if (room < 2) return
  process.stderr.write(eraseLine + counter + clipStart(printable(path), room))
  drawnAt = performance.now()
}

/** Makes way for other output. */
export function hideProgress(): void {
  if (drawnAt !== undefined) process.stderr.write(eraseLine)
  drawnAt = undefined
}

function clipStart(text: string, width: number): string {
  if (stringWidth(text) <= width) return text
  const characters = [...text]
  while (stringWidth(characters.join('')) >= width) characters.shift()
  return `…${characters.join('')}`
}
