import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export const casesFolder = join(import.meta.dirname, '../cases')

/** Every case of the `.cases` files: its `title`, its `input`, and the lines of each section. */
export function readCases() {
  return readdirSync(casesFolder)
    .filter((name) => name.endsWith('.cases'))
    .flatMap((name) => readFileSync(join(casesFolder, name), 'utf8').split(/^=== /m).slice(1))
    .map((block) => {
      const [head, ...sections] = block.split(/^=> /m)
      const [title, ...input] = head.split('\n')
      const lines = sections.map((section) => section.split('\n').filter(Boolean))
      const found = Object.fromEntries(lines.map(([name, ...rest]) => [name, rest]))
      return {title, input: input.join('\n'), ...found}
    })
}
