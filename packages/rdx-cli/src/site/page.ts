import {basename, resolve} from 'node:path'
import type {Element, Root} from 'hast'
import {createProcessor} from 'rdx-core'
import type {TocEntry} from 'rdx-transform'
import {translator} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import type {Site} from '../links/site.js'
import type {Pipeline} from '../pipeline.js'
import {type Feature, findFeatures} from './assets.js'
import {Links} from './links.js'
import {type Metadata, readMetadata} from './metadata.js'
import type {Sources} from './sources.js'
import {addTitle, nameOfRoute, titleFromName} from './title.js'

/** A rendered page, which still lacks what depends on the others. */
export interface Page {
  route: string
  title: string
  metadata: Metadata
  toc: TocEntry[]
  /** HTML for the shell, or the whole document that a layout made. */
  content: string | Element
  features: Feature[]
  /** The route of each file that it links to, by its path. */
  assets: Map<string, string>
  translate(word: string): string
}

interface Context {
  sources: Sources
  site: Site
  pipeline: Pipeline
}

export async function renderPage(file: VFile, route: string, context: Context): Promise<Page> {
  const {sources, site, pipeline} = context
  const processor = createProcessor(pipeline.lenient)
  const mdast = processor.parse(file)
  // Kept for the places of its keys, since a plugin may remove the frontmatter.
  const head = {...mdast, children: mdast.children.slice(0, 1)}
  const tree: Root = await processor.run(mdast, file)

  const links = new Links(sources, site, {file, path: resolve(file.path), route})
  links.rewrite(tree)
  const metadata = readMetadata(head, file, links)
  const toc = file.data.rdxToc ?? []
  const title =
    metadata.title ??
    (toc.find(({depth}) => depth === 1)?.text ||
      titleFromName(nameOfRoute(route, basename(sources.folder))))

  const document = tree.children.find(
    (node): node is Element => node.type === 'element' && node.tagName === 'html'
  )
  if (!document) addTitle(tree, title, metadata)

  return {
    route,
    title,
    metadata,
    toc,
    content: document ?? processor.stringify(tree, file),
    features: findFeatures(tree),
    assets: links.assets,
    translate: translator(pipeline.config.labels, file)
  }
}
