import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'

/** The document around a page. It is built as a tree, so titles and headings are escaped. */
export function layout(page, pages, site) {
  const {title, description} = page.metadata
  const links = pages.map(({href, metadata}) =>
    h('a', {href, ariaCurrent: href === page.href ? 'page' : undefined}, metadata.title)
  )
  const sections = page.toc
    .flatMap(({children}) => children)
    .map(({id, text}) => h('li', h('a', {href: `#${id}`}, text)))

  const document = h(null, [
    {type: 'doctype'},
    h('html', {lang: 'en'}, [
      h('head', [
        h('meta', {charset: 'utf-8'}),
        h('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
        h('title', `${title} · ${site.name}`),
        h('meta', {name: 'description', content: description}),
        h('link', {rel: 'stylesheet', href: 'style.css'})
      ]),
      h('body', [
        h('header', h('strong', site.name), h('nav', {ariaLabel: 'Pages'}, links)),
        h('main', [{type: 'raw', value: page.html}]),
        h('nav.contents', {ariaLabel: 'On this page'}, h('p', 'On this page'), h('ul', sections))
      ])
    ])
  ])
  return toHtml(document, {allowDangerousHtml: true})
}
