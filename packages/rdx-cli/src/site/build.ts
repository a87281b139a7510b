import {basename, relative} from 'node:path'
import type {VFile} from 'vfile'
import {withDocument} from '../each-document.js'
import type {Pipeline} from '../pipeline.js'
import {hideProgress, showProgress} from '../progress.js'
import {type Reporter, toMessage} from '../reporter.js'
import {assetFiles} from './assets.js'
import {findClashes} from './clashes.js'
import {createHome} from './home.js'
import {siteOf} from './links.js'
import {createNavigation} from './navigation.js'
import {type Page, renderPage} from './page.js'
import {toDocument} from './shell.js'
import {findSources, type Sources} from './sources.js'

/** A file of a site: text that was made, or the path of a file to copy. */
export type Output =
  {text: string; source?: string | undefined} | {text?: undefined; source: string}

export interface Built {
  /** By route. */
  files: Map<string, Output>
  sources: Sources
  /** The route of each file that is copied from the folder, by its path. */
  assets: Map<string, string>
  /** Whether each page rendered, be it with errors, and has a route to itself. */
  isWhole: boolean
}

/** Lets a preview render only what has changed. */
export interface PageCache {
  /** Called first, with the files that the site has now. */
  start(sources: Sources): void
  get(path: string): Page | undefined
  set(path: string, page: Page, file: VFile): void
}

interface Options {
  folder: string
  output?: string
  pipeline: Pipeline
  reporter: Reporter
  cache?: PageCache
}

/** Makes a site in memory, and reports its faults. */
export async function buildSite(options: Options): Promise<Built> {
  const {folder, pipeline, reporter} = options
  const sources = await findSources({...options, configFiles: pipeline.configFiles}, reporter)
  if (sources.pages.size === 0) {
    const reason = 'No .rdx or .md page in this folder, other than partials and ignored ones'
    throw toMessage(reason, folder)
  }

  const rendered = await renderPages(sources, options)
  const pages = [...rendered.values()]
  const assets = new Map([...sources.assets, ...pages.flatMap((page) => [...page.assets])])
  const routes = new Set([...sources.pages.values(), ...assets.values()])
  const name = basename(sources.folder)
  const home = routes.has('index.html') ? [] : [createHome(createNavigation(pages, name))]
  const navigation = createNavigation([...home, ...pages], name)
  const shell = {navigation, routes, isPrint: pipeline.lenient.target === 'print'}

  const entries: Array<[string, Output]> = [
    ...assetFiles(['shell', ...pages.flatMap(({features}) => features)]),
    ...home.map((page): [string, Output] => [page.route, {text: toDocument(page, shell)}]),
    ...[...rendered].map(([source, page]): [string, Output] => [
      page.route,
      {text: toDocument(page, shell), source}
    ]),
    ...[...assets].map(([source, route]): [string, Output] => [route, {source}])
  ]
  const clashes = findClashes(entries, sources.folder)
  await reporter.messages(clashes)

  const isWhole = clashes.length === 0 && rendered.size === sources.pages.size
  return {files: new Map(entries), sources, assets, isWhole}
}

async function renderPages(sources: Sources, {pipeline, reporter, cache}: Options) {
  const context = {sources, site: siteOf(sources), pipeline}
  const pages = new Map<string, Page>()
  cache?.start(sources)

  for (const [index, [path, route]] of [...sources.pages].entries()) {
    const name = relative('.', path)
    showProgress(index + 1, sources.pages.size, name)
    const page =
      cache?.get(path) ??
      (await withDocument(name, pipeline.config, reporter, async (file) => {
        const fresh = await renderPage(file, route, context)
        cache?.set(path, fresh, file)
        return fresh
      }))
    if (page) pages.set(path, page)
  }
  hideProgress()
  return pages
}
