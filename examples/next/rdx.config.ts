import {defineConfig} from 'rdx-core'
import {site} from './lib/site'

export default defineConfig({
  schema: './schema.json',
  // A document gets the blueprint that is named like its folder.
  blueprints: {content: './blueprints/guide.tsx'},
  variables: {site, loaf: {flour: 500, oven: 240}}
})
