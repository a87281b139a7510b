import {extname} from 'node:path'
import {endOf} from 'rdx-transform/internal'
import {fault, toFault} from './fault.js'
import {readText} from './read.js'

/** What went into a config, by absolute paths. */
export interface Inputs {
  files: Set<string>
  packages: Set<string>
  /** With this, no module is run. Each is added here, and counts as an empty object. */
  skipped?: Set<string> | undefined
}

const limit = {size: 20_000_000, advice: 'check that it is the right file'}

/**
 * What a JSON file holds, or a module's default export. Each file that it tries to read is added
 * to `inputs`, and a fault in one gets `ruleId`.
 */
export async function loadFile(path: string, ruleId: string, inputs: Inputs): Promise<unknown> {
  const read = (file: string) => {
    inputs.files.add(file)
    return readText(file, limit)
  }

  // First, so that a missing module gets the message that any missing file gets.
  const text = await read(path)
  if (!/^\.[cm]?[jt]sx?$/.test(extname(path))) return parseJson(text, path, ruleId)
  if (inputs.skipped) {
    inputs.skipped.add(path)
    return {}
  }

  try {
    const {importFresh} = await import('./import-fresh.js')
    const module = await importFresh(path, ruleId, read, inputs.packages)
    if ('default' in module) return await module.default
  } catch (error) {
    throw toFault(path, ruleId, error)
  }
  throw fault(path, ruleId, 'Missing default export; write `export default {…}`')
}

async function parseJson(text: string, path: string, ruleId: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch (error) {
    // `JSON.parse` does not say where, and this parser does.
    const {parse} = await import('@humanwhocodes/momoa')
    try {
      parse(text)
    } catch (located) {
      // Of a text that is cut off, the parser names the first token.
      const isCutOff = /end of (?:JSON )?(?:input|data)/.test((error as Error).message)
      const end = {...endOf(text), offset: text.length}
      const {line, column, offset} = isCutOff ? end : (located as typeof end)
      const found = text.slice(offset).trim() ? `\`${text[offset]}\`` : 'end of file'
      const expected = 'JSON, which has double quotes, no comments and no trailing commas'
      throw fault(path, ruleId, `Unexpected ${found}, expected ${expected}`, {
        place: {line, column}
      })
    }
    throw toFault(path, ruleId, error)
  }
}
