/**
 * Frontmatter in the shape of Next's `Metadata`.
 *
 * Only keys that describe a page are taken. Others are the site's own (`category: 3`,
 * `icons: true`), and Next would misread them, or let an author put links of their choice in the
 * head. An absent key must stay absent, or it would hide the layout's value.
 */
export function toPageMetadata(matter: Record<string, unknown>): Record<string, unknown> {
  const canonical = webUrl(matter.canonical)
  const image = webUrl(matter['og:image'])
  const page = {
    title: text(matter.title),
    description: text(matter.description),
    keywords: texts(matter.keywords),
    authors: texts(matter.authors ?? matter.author)?.map((name) => ({name})),
    robots: texts(matter.robots)?.join(', '),
    alternates: canonical && {canonical},
    openGraph: image && {images: [image]}
  }
  return Object.fromEntries(Object.entries(page).filter(([, value]) => value))
}

/** To YAML, `title: 1984` is a number. */
function text(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

function texts(value: unknown): string[] | undefined {
  const list = [value].flat().flatMap((item) => text(item) ?? [])
  return list.length > 0 ? list : undefined
}

function webUrl(value: unknown): string | undefined {
  const base = 'https://localhost'
  if (typeof value !== 'string' || !URL.canParse(value, base)) return undefined
  return /^https?:$/.test(new URL(value, base).protocol) ? value : undefined
}
