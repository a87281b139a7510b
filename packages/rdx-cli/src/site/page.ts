import {basename, resolve} from 'node:path'
import type {Element, Root} from 'hast'
import type {TocEntry} from 'rdx-transform'
import type {VFile} from 'vfile'
import type {Pipeline} from '../pipeline.js'
import {type Feature, findFeatures} from './assets.js'
import {Links, type Lookup} from './links.js'
import type {Folder} from './look-up.js'
import {type Metadata, readMetadata} from './metadata.js'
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

/** A page as plain data. */
export interface Rendered {
  page: Omit<Page, 'translate'>
  /** The config's labels for this page. */
  labels: Readonly<Record<string, string | undefined>> | undefined
  lookups: Lookup[]
}

interface Context extends Folder {
  pipeline: Pipeline
}

export async function renderPage(file: VFile, route: string, context: Context): Promise<Rendered> {
  const {sources, pipeline} = context
  const processor = pipeline.processor()
  const mdast = processor.parse(file)
  // Kept for the places of its keys, since a plugin may remove the frontmatter.
  const head = {...mdast, children: mdast.children.slice(0, 1)}
  const tree: Root = await processor.run(mdast, file)

  const links = new Links(context, {file, path: resolve(file.path), route})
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

  const page = {
    route,
    title,
    metadata,
    toc,
    content: document ?? processor.stringify(tree, file),
    features: findFeatures(tree),
    assets: links.assets
  }
  const {labels} = pipeline.config
  return {
    page,
    labels: typeof labels === 'function' ? labels(file) : labels,
    lookups: links.lookups
  }
}
