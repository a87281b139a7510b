import type {CitationsOptions} from 'rdx-transform/citations'
import {createLibrarian, type Entry} from 'rdx-transform/internal/citations'
import type {Page} from './page.js'

const gather = createLibrarian()

/** The works that a page can cite, by key: those of the config's bibliography, and of its own. */
export async function worksOf(page: Page): Promise<Map<string, Entry>> {
  const {citations} = page.project.config
  if (!citations) return new Map()

  const {matter = {}} = (await page.outcome).file.data
  const options = ([citations].flat()[1] ?? {}) as CitationsOptions
  // As if it cited something, or the config's bibliography would not be read.
  return gather({tree: page.tree, file: page.toFile(), matter, options}, page.tree).entries
}
