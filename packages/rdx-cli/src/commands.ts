import type {Command} from './command.js'

interface Entry {
  summary: string
  /** Only the command that runs is loaded, so a new one costs the others nothing. */
  load(): Promise<{default: Command}>
}

export const commands = new Map<string, Entry>([
  ['check', {summary: 'Report the faults in documents', load: () => import('./commands/check.js')}],
  [
    'validate',
    {summary: 'Check documents against a schema', load: () => import('./commands/validate.js')}
  ],
  [
    'types',
    {summary: 'Make TypeScript prop types from a schema', load: () => import('./commands/types.js')}
  ],
  [
    'schema infer',
    {
      summary: 'Make a first schema from existing pages',
      load: () => import('./commands/schema-infer.js')
    }
  ],
  ['convert', {summary: 'Turn MDX into RDX', load: () => import('./commands/convert.js')}],
  ['fmt', {summary: 'Tidy documents', load: () => import('./commands/fmt.js')}],
  ['parse', {summary: 'Print the RDX AST as JSON', load: () => import('./commands/parse.js')}],
  ['refs', {summary: 'List labels and references', load: () => import('./commands/refs.js')}],
  ['stats', {summary: 'Count words and components', load: () => import('./commands/stats.js')}],
  ['render', {summary: 'Turn a document into HTML', load: () => import('./commands/render.js')}],
  ['build', {summary: 'Turn a folder into a site', load: () => import('./commands/build.js')}],
  [
    'preview',
    {summary: 'Serve a site as you edit it', load: () => import('./commands/preview.js')}
  ],
  ['lsp', {summary: 'Serve an editor', load: () => import('./commands/lsp.js')}]
])
