import react from '@astrojs/react'
import {defineConfig} from 'astro/config'
import rdx from 'astro-rdx'

export default defineConfig({
  integrations: [
    react(),
    rdx({
      components: {
        Callout: './src/components/Callout.astro',
        Grind: './src/components/Grind.astro',
        GuideList: './src/components/GuideList.astro',
        Recipe: {from: './src/components/Recipe.tsx', client: 'load'},
        table: './src/components/Table.astro'
      }
    })
  ]
})
