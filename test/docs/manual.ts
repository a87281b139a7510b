// Reads a page as a project, by the conventions in docs/architecture.md#the-samples-in-the-manual.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Code, RootContent} from 'mdast'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'

export interface Sample {
  lang: string
  mark: string | undefined
  value: string
  line: number
  /** The path of the file that it is. */
  name: string | undefined
  /** The heading above it, as it is typed. */
  heading: string
  outputs: Sample[]
}

export interface Mention {
  type: 'code' | 'url'
  value: string
  line: number
}

export const root = join(import.meta.dirname, '../..')

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), {encoding: 'utf8', recursive: true})
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readmesIn('packages'),
  ...readmesIn('editors')
]

const parser = unified().use(remarkRdx)
const fileName = /^[^\s*]+\.(?:astro|css|html|json|[jt]sx?|mjs|mdoc|mdx?|rdx|svelte|toml|yaml)$/

export function readmesIn(folder: string): string[] {
  const names = existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : []
  return names
    .map((name) => `${folder}/${name}/README.md`)
    .filter((page) => existsSync(join(root, page)))
}

export function readPage(page: string): string {
  return readFileSync(join(root, page), 'utf8')
}

/** The addresses of links and images, and the spans of code in the prose. */
export function findMentions(text: string): Mention[] {
  const mentions: Mention[] = []
  visit(parser.parse(text), (node) => {
    const line = node.position?.start.line ?? 0
    if ('url' in node) mentions.push({type: 'url', value: node.url, line})
    if (node.type === 'inlineCode') mentions.push({type: 'code', value: node.value, line})
  })
  return mentions
}

export function findSamples(text: string): Sample[] {
  const samples: Sample[] = []
  const lines = text.split('\n')
  let heading = ''

  visit(parser.parse(text), (node, index = 0, parent) => {
    if (node.type === 'heading') heading = lines[(node.position?.start.line ?? 0) - 1]
    if (node.type !== 'code') return

    const sample: Sample = {
      lang: node.lang ?? '',
      mark: node.meta ?? undefined,
      value: node.value,
      line: node.position?.start.line ?? 0,
      name: nameOf(node, parent?.children[index - 1]),
      heading,
      outputs: []
    }
    const last = samples.at(-1)
    if (isOutput(sample) && last?.heading === heading) last.outputs.push(sample)
    else samples.push(sample)
  })
  return samples
}

/** The files that the samples are. Of two with one name, the later counts. */
export function filesOf(samples: Sample[]): Record<string, string> {
  return Object.fromEntries(
    samples.flatMap(({name, value}) => (name ? [[name, `${value}\n`]] : []))
  )
}

function nameOf({lang, value}: Code, above: RootContent | undefined): string | undefined {
  const [name, colon] = above?.type === 'paragraph' ? above.children.slice(-2) : []
  if (
    name?.type === 'inlineCode' &&
    fileName.test(name.value) &&
    colon?.type === 'text' &&
    colon.value === ':'
  ) {
    return name.value
  }
  return /^export default \{/m.test(value) ? `rdx.config.${lang}` : undefined
}

function isOutput({lang, mark, name}: Sample): boolean {
  return mark ? mark === 'output' : !name && (lang === 'text' || lang === 'html')
}
