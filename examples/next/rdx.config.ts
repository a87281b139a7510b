import {defineConfig} from 'rdx-core'
import {site} from './lib/site'

export default defineConfig({
  schema: './schema.json',
  variables: {site, loaf: {flour: 500, oven: 240}}
})
