import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
import {z} from 'astro/zod'

export const collections = {
  guides: defineCollection({
    loader: glob({base: './src/content/guides', pattern: '**/*.rdx'}),
    schema: z.object({
      title: z.string(),
      description: z.string(),
      order: z.number(),
      minutes: z.number()
    })
  })
}
