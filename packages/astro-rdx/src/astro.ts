// The parts of Astro and Vite that are used here, alike in Astro 5 and 7. Astro's own types leave
// out `addPageExtension` and `addContentEntryType`, and those of one version do not fit the other.
import type {EventEmitter} from 'node:events'

export interface AstroConfig {
  root: URL
  srcDir: URL
  base: string
  output: 'static' | 'server'
  trailingSlash: 'always' | 'never' | 'ignore'
  build: {format: 'directory' | 'file' | 'preserve'}
}

export interface Logger {
  warn(message: string): void
  error(message: string): void
}

export interface SetupContext {
  command: 'dev' | 'build' | 'preview' | 'sync'
  config: AstroConfig
  logger: Logger
  addContentEntryType(type: ContentEntryType): void
  addPageExtension(extension: string): void
  createCodegenDir(): URL
  updateConfig(config: {vite: {plugins: VitePlugin[]}}): void
}

export interface DoneContext {
  config: AstroConfig
  injectTypes(file: {filename: string; content: string}): void
}

export interface RouteContext {
  route: {readonly component: string; prerender?: boolean}
}

export interface ContentEntryType {
  extensions: string[]
  contentModuleTypes: string
  handlePropagation: boolean
  getEntryInfo(entry: {fileUrl: URL; contents: string}): Promise<{
    data: Record<string, unknown>
    rawData: string
    body: string
    slug: unknown
  }>
}

export interface VitePlugin {
  name: string
  enforce: 'pre'
  configureServer(server: {watcher: Watcher}): void
  load(this: PluginContext, id: string): Promise<object | undefined>
}

export interface PluginContext {
  resolve(specifier: string, importer: string): Promise<{id: string} | null>
}

export interface Watcher extends EventEmitter {
  add(paths: string[]): unknown
}
