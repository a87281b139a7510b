export interface Metadata {
  title: string
  description: string
  date: string
}

// With `?metadata`, no post's body comes along.
const files = import.meta.glob<Metadata>('../posts/*.rdx', {
  query: '?metadata',
  import: 'metadata',
  eager: true
})

export const posts = Object.entries(files)
  .map(([path, metadata]) => ({...metadata, slug: path.slice('../posts/'.length, -'.rdx'.length)}))
  .sort((a, b) => b.date.localeCompare(a.date))

/** In one language and one time zone, so that the server and the browser agree. */
export function formatDate(date: string): string {
  return new Date(date).toLocaleDateString('en-GB', {dateStyle: 'long', timeZone: 'UTC'})
}
