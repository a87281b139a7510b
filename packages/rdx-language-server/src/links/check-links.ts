import {relative, resolve, sep} from 'node:path'
import {suggest} from 'rdx-schema/internal'
import {excerpt} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {type Address, decode, parseAddress} from './address.js'
import {isSource, type Kind} from './files.js'
import type {Destination, Site} from './site.js'
import type {Addresses} from './survey.js'

interface Options {
  site: Site
  /** The kinds of references to follow. */
  kinds: Record<Kind, boolean>
  /** Renders the page at an absolute path. There is no result if that threw. */
  peek(path: string): Promise<{messages: VFileMessage[]; result: Addresses | undefined}>
  /** The user's ways to say where `/` is, for a message. */
  settings: Record<Kind, string>
}

interface Fault {
  ruleId: 'broken-link' | 'broken-image' | 'broken-anchor' | 'unchecked-anchor'
  reason: string
  suggestion?: string | undefined
  /** For when there is no suggestion. */
  fix: string
}

/**
 * Gives the function that reports a rendered page's broken references, of the kinds that are asked
 * for. Only the disk is read.
 */
export function createLinkCheck({site, kinds, peek, settings}: Options) {
  /** The ids of each page by its absolute path, or `false` if it does not render. */
  const pages = new Map<string, Set<string> | false>()

  return async (file: VFile, {references, ids}: Addresses): Promise<void> => {
    const page = resolve(file.path)
    pages.set(page, ids)

    for (const {kind, url, place} of references) {
      const fault = kinds[kind] && (await findFault(page, kind, url, file.cwd))
      if (!fault) continue

      const {ruleId, reason, suggestion, fix} = fault
      const advice = suggestion ? `did you mean ${quote(suggestion)}?` : fix
      const message = file.message(`${reason}; ${advice}`, {place, ruleId, source: 'rdx-cli'})
      message.fatal = ruleId !== 'unchecked-anchor'
      message.actual = url
      if (suggestion) message.expected = [suggestion]
    }
  }

  async function findFault(page: string, kind: Kind, url: string, cwd: string) {
    // A variable that is left in a destination is undefined, and has its own message.
    const address = url.includes('%7B$') ? undefined : parseAddress(url)
    const destination = address && site.follow(page, address, kind)
    if (!address || !destination) return undefined
    if (destination.file === undefined)
      return missingFile(kind, address, destination, settings[kind])

    const hasAnchors = destination.file === page || isSource(destination.file)
    return kind === 'link' && hasAnchors
      ? findAnchorFault(page, destination.file, address, cwd)
      : undefined
  }

  async function findAnchorFault(
    page: string,
    target: string,
    address: Address,
    cwd: string
  ): Promise<Fault | undefined> {
    // Browsers take `#` and `#top` for the top, and what follows `:~:` for text to look for.
    const [written = ''] = address.hash.slice(1).split(':~:')
    const id = decode(written)
    if (id === '' || id.toLowerCase() === 'top') return undefined

    const ids = pages.get(target) ?? (await readIds(target))
    pages.set(target, ids)
    const where = target === page ? 'this page' : quote(relative(cwd, target).replaceAll(sep, '/'))
    if (!ids) {
      const reason = `Cannot look for ${quote(`#${id}`)}, since ${where} does not render`
      return {ruleId: 'unchecked-anchor', reason, fix: 'check that page for the cause'}
    }
    if (ids.has(written) || ids.has(id)) return undefined

    const meant = suggest(id, ids)
    return {
      ruleId: 'broken-anchor',
      reason: `Broken anchor ${quote(`#${id}`)}: ${where} has no such id`,
      suggestion: meant && `${address.path}${address.query}#${meant}`,
      fix: 'use the id of a heading or a component there'
    }
  }

  /** A page that is not yet checked, or never will be. Its own faults are not for this message. */
  async function readIds(path: string): Promise<Set<string> | false> {
    const {messages, result} = await peek(path)
    const isCutShort = messages.some(({ruleId}) => ruleId === 'limit-exceeded')
    return result && !isCutShort ? result.ids : false
  }
}

function missingFile(
  kind: Kind,
  {path, fromRoot}: Address,
  {isFolder, suggestion}: Exclude<Destination, {file: string}>,
  setting: string
): Fault {
  const start = `Broken ${kind} ${quote(decode(path))}`
  const ruleId = `broken-${kind}` as const
  if (isFolder) {
    const what = kind === 'link' ? 'a folder with no index page' : 'a folder'
    return {ruleId, reason: `${start}: it is ${what}`, fix: 'name a file in it'}
  }

  return {
    ruleId,
    reason: `${start}: there is no such ${kind === 'link' ? 'page or file' : 'file'}`,
    suggestion,
    fix: fromRoot
      ? `correct the path, or say where \`/\` is with \`${setting}\``
      : "correct the path, which starts from this page's folder"
  }
}

/** With more room than a name needs, for a path is of no use in part. */
function quote(path: string): string {
  return `\`${excerpt(path, 200)}\``
}
