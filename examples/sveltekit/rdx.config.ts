import {defineConfig} from 'rdx-core'
import {schema} from './src/lib/schema'
import {site} from './src/lib/site'

export default defineConfig({
  schema,
  variables: {site},
  embeds: true,
  // A page gets the blueprint that is named like its folder, or else `default`.
  blueprints: {
    default: './src/lib/blueprints/Page.svelte',
    posts: './src/lib/blueprints/Post.svelte'
  }
})
