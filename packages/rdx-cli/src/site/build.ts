import {basename, relative, resolve} from 'node:path'
import {toMessage} from 'rdx-core/adapter'
import {translator} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {Batch} from '../batch/batch.js'
import type {BatchOptions} from '../batch/flags.js'
import type {Reporter} from '../output/reporter.js'
import type {Pipeline} from '../pipeline.js'
import {assetFiles} from './assets.js'
import type {SiteCall} from './call.js'
import {findClashes} from './clashes.js'
import {createHome} from './home.js'
import {createNavigation} from './navigation.js'
import type {Page} from './page.js'
import {toDocument} from './shell.js'
import {findSources, type Sources} from './sources.js'
import {createBuildTask} from './task.js'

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

interface Options extends SiteCall {
  output?: string
  pipeline: Pipeline
  reporter: Reporter
  batch: BatchOptions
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

async function renderPages(sources: Sources, options: Options): Promise<Map<string, Page>> {
  const {folder, target, config, schema, output, pipeline, reporter, cache} = options
  const call = {command: 'build' as const, folder, target, config, schema, output}
  const batch = new Batch(createBuildTask(call, pipeline, sources), options.batch)
  cache?.start(sources)

  const paths = [...sources.pages.keys()]
  const names = paths.filter((path) => !cache?.get(path)).map((path) => relative('.', path))
  const fresh = new Map<string, Page>()
  await batch.run(names, reporter, (file, rendered) => {
    const page = {...rendered.page, translate: translator(rendered.labels, file)}
    fresh.set(resolve(file.path), page)
    cache?.set(resolve(file.path), page, file)
  })

  return new Map(
    paths.flatMap((path) => {
      const page = fresh.get(path) ?? cache?.get(path)
      return page ? [[path, page]] : []
    })
  )
}
