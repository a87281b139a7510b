const tag = /<[a-z][^<>]*>/gi
const urlAttribute = /(\s(href|src|poster|srcset)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi

/** The addresses in `a.png 1x, b.png 2x`. One may have commas inside it, as `data:` URLs do. */
export const sourceSetPattern = /([^\s,](?:\S*[^\s,])?)(?:,|\s[^,]*|$)/g

/** Changes each URL in the tags of raw HTML. */
export function replaceHtmlUrls(html: string, replace: (url: string) => string): string {
  return html.replace(tag, (text) =>
    text.replace(urlAttribute, (whole, before, name: string, double, single, bare) => {
      const value: string = double ?? single ?? bare
      const result =
        name.toLowerCase() === 'srcset'
          ? value.replace(sourceSetPattern, (all, url) => replace(url) + all.slice(url.length))
          : replace(value)
      return result === value ? whole : `${before}"${result.replaceAll('"', '%22')}"`
    })
  )
}
