import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {renderSync} from 'rdx-core'
import {checkSample} from './check-sample.js'
import {checkMentionedCommand} from './commands.js'
import {findMentions, findSamples, readPage, root} from './manual.js'
import {createWorkspace, prepareProject} from './project.js'

/** Follows a page from the top, in one folder, and gives each sample that goes wrong. */
export function checkSamples(page: string, text: string): Promise<string[]> {
  const samples = findSamples(text)
  const folder = join(createWorkspace(), 'project')
  prepareProject(folder, samples)
  return faultsOf(page, samples, (sample) => checkSample(sample, folder))
}

/** Gives each link and each command in the prose that names what does not exist. */
export function checkMentions(page: string, text: string): Promise<string[]> {
  return faultsOf(page, findMentions(text), ({type, value}) =>
    type === 'url' ? checkLink(page, value) : checkMentionedCommand(value)
  )
}

function checkLink(page: string, url: string): void {
  if (/^\w+:/.test(url)) return
  const [file, id] = url.split('#')
  const target = file ? join(dirname(page), file) : page

  if (!existsSync(join(root, target))) throw new Error(`There is no ${target}`)
  if (id && !renderSync(readPage(target), {errors: 'render'}).html.includes(` id="${id}"`)) {
    throw new Error(`${target} has no #${id}`)
  }
}

async function faultsOf<Item extends {line: number}>(
  page: string,
  items: Item[],
  check: (item: Item) => unknown
): Promise<string[]> {
  const faults: string[] = []
  for (const item of items) {
    try {
      await check(item)
    } catch (error) {
      // An assertion's message cuts long values short.
      const actual = error.showDiff ? `\nIt gives:\n${[error.actual].flat().join('\n')}` : ''
      faults.push(`${page}:${item.line}: ${error.message}${actual}`)
    }
  }
  return faults
}
