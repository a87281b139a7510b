import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync
} from 'node:fs'
import {join} from 'node:path'
import {folderWith, writeFiles} from '../support/folder.js'
import {filesOf, root, type Sample} from './manual.js'

/**
 * The packages of Astro, Next and SvelteKit, which only `npm run test:hosts` installs, and the
 * language server, whose host is an editor.
 */
export const hostPackage =
  /^(?:astro|@astrojs|next|@next|@sveltejs\/kit|rdx-language-server)(?:$|[/:])/

export const isConfig = (name: string) => name.startsWith('rdx.config.')

/** A folder for the test, in which our packages and those of test/package.json are installed. */
export function createWorkspace(): string {
  const folder = folderWith({'package.json': '{"type": "module"}'})
  mkdirSync(join(folder, 'node_modules'))

  for (const parent of [join(root, 'packages'), join(root, 'test/node_modules')]) {
    for (const name of readdirSync(parent)) {
      const link = join(folder, 'node_modules', name)
      if (name.startsWith('.') || existsSync(link)) continue
      symlinkSync(realpathSync(join(parent, name)), link, 'junction')
    }
  }
  return folder
}

/**
 * Starts a page's project: the files in `given`, which any page may take for granted, and the modules
 * that a sample may import before the page has shown them. Documents and configs wait for their turn.
 */
export function prepareProject(folder: string, samples: Sample[]): void {
  const early = samples.filter(({name}) => name && !isConfig(name) && !/\.(?:mdx?|rdx)$/.test(name))
  cpSync(join(import.meta.dirname, 'given'), folder, {recursive: true})
  writeFiles(folder, filesOf(early.reverse()))
}

/** Writes a sample that is a file. A config takes the place of the last one. */
export function writeSample(folder: string, sample: Sample): void {
  if (sample.name && isConfig(sample.name)) {
    for (const name of readdirSync(folder).filter(isConfig)) rmSync(join(folder, name))
  }
  writeFiles(folder, filesOf([sample]))
}
