// Copies the components to dist/. Each app compiles them, with its own version of Svelte.
import {cpSync} from 'node:fs'
import {join} from 'node:path'

const folder = join(import.meta.dirname, '..')

cpSync(join(folder, 'src'), join(folder, 'dist'), {
  recursive: true,
  filter: (path) => !path.endsWith('.ts')
})
