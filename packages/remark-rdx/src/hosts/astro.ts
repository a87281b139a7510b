import type {Root, Yaml} from 'mdast'
import type {Parser} from 'unified'
import type {VFile} from 'vfile'
import {isRecord} from '../shared/record.js'
import {watchFailure} from './astro-failure.js'
import {readText} from './node.js'

/** The frontmatter as Astro read it, and `undefined` for a file that is not Astro's. */
export function astroFrontmatter(file: VFile): Record<string, unknown> | undefined {
  const {frontmatter} = Object(file.data.astro)
  return isRecord(frontmatter) ? frontmatter : undefined
}

/**
 * Wraps a parser, so that places in Astro's files are true. Astro blanks the frontmatter of a page,
 * and cuts it off a collection's entry. Only the file on disk tells what was there.
 */
export function withAstroSource(parse: Parser): Parser {
  return (document, file) => {
    if (!astroFrontmatter(file) || !file.path) return parse(document, file)

    const body = document.trim()
    const source = readText(file.path)
    const head = source && textBefore(body, source)
    // An entry is trimmed, and a page never is. A file with nothing to trim may be either.
    const isEntry = head !== undefined && document === body && file.extname !== '.mdx'
    watchFailure(file, isEntry)
    if (!head) return parse(document, file)

    if (isEntry) file.value = head.replace(/[^\r\n]/g, ' ') + body
    const tree = parse(isEntry ? String(file) : document, file) as Root
    const rdxFrontmatter = yamlNode(head)
    // Among the children, it would surprise plugins that count words or take the first block.
    if (rdxFrontmatter) tree.data = {...tree.data, rdxFrontmatter}
    return tree
  }
}

/** `undefined` if the body is not from this source, as when a loader has made it. */
function textBefore(body: string, source: string): string | undefined {
  const text = source.replace(/^\uFEFF/, '').trimEnd()
  return text.endsWith(body) ? text.slice(0, text.length - body.length) : undefined
}

function yamlNode(head: string): Yaml | undefined {
  const [whole, value] = /^---[ \t]*\r?\n(.*?)\r?\n---/s.exec(head) ?? []
  if (whole === undefined || value === undefined) return undefined

  const end = {line: whole.split('\n').length, column: '---'.length + 1, offset: whole.length}
  return {type: 'yaml', value, position: {start: {line: 1, column: 1, offset: 0}, end}}
}
