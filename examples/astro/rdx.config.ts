import {defineConfig} from 'rdx-core'
import {schema} from './src/schema'

export default defineConfig({
  schema,
  // A document gets the blueprint that is named like its folder, or else `default`.
  blueprints: {default: './src/layouts/Page.astro', guides: './src/layouts/Guide.astro'},
  variables: {water: {temperature: '94 °C'}}
})
