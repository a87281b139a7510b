import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'

// Inline, since the page may be a layout's own, or have no stylesheet at all.
const style =
  'position:fixed;inset:auto 0 0;z-index:2147483647;max-height:50vh;margin:0;padding:1rem 1.5rem;' +
  'overflow:auto;border-top:4px solid #ff6b6b;background:#2b1215;color:#ffe9e9;' +
  'font:0.875rem/1.5 ui-monospace,monospace;white-space:pre-wrap'

/** A page with its errors, as text, and with the script that reloads it. */
export function annotate(html: string, errors: string[], version: string): string {
  const panel = {role: 'alert', dir: 'ltr', tabIndex: 0, style}
  const added = toHtml([
    ...(errors.length > 0 ? [h('pre#rdx-errors', panel, errors.join('\n\n'))] : []),
    h('script', {src: '/.rdx/reload.js', dataVersion: version})
  ])
  const end = html.lastIndexOf('</body>')
  return end === -1 ? html + added : html.slice(0, end) + added + html.slice(end)
}

/** A page that only says why there is none. */
export function notice(title: string): string {
  const html = h('html', {lang: 'en', style: 'color-scheme:light dark;font-family:system-ui'}, [
    h('head', [
      h('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
      h('title', title),
      h('link', {rel: 'icon', href: 'data:,'})
    ]),
    h('body', {style: 'margin:2rem 1.5rem'}, [
      h('main', [h('h1', title), h('a', {href: '/'}, 'Home')])
    ])
  ])
  return `<!doctype html>\n${toHtml(html)}\n`
}
