import {realpath, stat} from 'node:fs/promises'
import {dirname, extname, isAbsolute, relative, resolve, sep} from 'node:path'
import {readDocument} from 'rdx-core/node'
import {isRecord} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {parse} from 'yaml'

/**
 * Gives the function that finds the keys in the files that a page's `bibliography` names. If one
 * cannot be read, that is an error on the page, and there are no keys to go by.
 *
 * @param root No page makes us read a file outside this folder.
 */
export function createKeyFinder(root: string) {
  const cache = new Map<string, Promise<string[]>>()

  return async (file: VFile): Promise<Set<string> | undefined> => {
    const lists: string[][] = []
    try {
      for (const name of [file.data.matter?.bibliography ?? []].flat()) {
        if (typeof name !== 'string') throw new Error('Expected a path, or a list of paths')
        const path = resolve(dirname(file.path), name)
        const keys = cache.get(path) ?? readKeys(path, root)
        cache.set(path, keys)
        lists.push(await keys)
      }
      return new Set(lists.flat())
    } catch (error) {
      const [reason] = (error as Error).message.split('\n')
      const options = {
        place: {line: 1, column: 1},
        ruleId: 'invalid-bibliography',
        source: 'rdx-cli'
      }
      const name = JSON.stringify(file.data.matter?.bibliography)
      file.message(`Cannot use \`bibliography: ${name}\`. ${reason}`, options).fatal = true
      return undefined
    }
  }
}

async function readKeys(path: string, root: string): Promise<string[]> {
  const real = await realpath(path).catch(() => undefined)
  if (!isInside(root, path) || (real && !isInside(await realpath(root), real))) {
    throw new Error("It is outside the config's folder, or else the working folder; move it in")
  }
  if (!real || !(await stat(real)).isFile()) {
    throw new Error('There is no such file; give its path from the folder of the page')
  }

  const text = String(await readDocument(real))
  return /^\.bib(?:tex)?$/i.test(extname(path)) ? bibtexKeys(text) : cslKeys(text)
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

function bibtexKeys(text: string): string[] {
  const entries = /@(?!(?:comment|string|preamble)\b)[a-z]+\s*[{(]\s*([^\s,{}()@]+)/gi
  return [...text.replace(/^[ \t]*%.*/gm, '').matchAll(entries)].map(([, key = '']) => key)
}

/** CSL items in JSON or YAML: a list, or one under `references` as Pandoc has it. */
function cslKeys(text: string): string[] {
  const data: unknown = parse(text, {logLevel: 'error'})
  const items = isRecord(data) ? data.references : data
  if (!Array.isArray(items)) throw new Error('Expected a `.bib` file, or a list of CSL items')
  return items.filter(isRecord).map(({id}) => String(id))
}
