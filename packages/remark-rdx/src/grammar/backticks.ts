import {codes} from 'micromark-util-symbol'

export function endOfBackticks(text: string, start: number): number {
  let index = start
  while (text.charCodeAt(index) === codes.graveAccent) index++
  return index
}

/** Where each size of run comes last in a stretch of text. After that, it opens no code. */
export function findLastBackticks(text: string, start: number, end: number): Map<number, number> {
  const last = new Map<number, number>()
  for (const run of text.slice(start, end).matchAll(/`+/g))
    last.set(run[0].length, start + run.index)
  return last
}
