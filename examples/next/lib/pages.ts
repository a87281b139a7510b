import {readdir} from 'node:fs/promises'
import {basename, join} from 'node:path'

/** A document in content/, with the types that next-rdx gives any `.rdx` import. */
export function loadPage(slug: string): Promise<typeof import('*.rdx')> {
  return import(`../content/${slug}.rdx`)
}

/** Every document in content/, by the `order` in its frontmatter. */
export async function listPages() {
  const files = await readdir(join(process.cwd(), 'content'))
  const slugs = files.filter((file) => file.endsWith('.rdx')).map((file) => basename(file, '.rdx'))

  const pages = await Promise.all(
    slugs.map(async (slug) => {
      const {metadata, generateMetadata} = await loadPage(slug)
      const {title = slug, description} = generateMetadata()
      return {slug, title, description, order: Number(metadata.order ?? Infinity)}
    })
  )
  return pages.sort((a, b) => a.order - b.order)
}
