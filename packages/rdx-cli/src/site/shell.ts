import type {Element, ElementContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'
import {assetTags} from './assets.js'
import {hrefFrom} from './href.js'
import {pageContents, pager, siteMenu} from './menus.js'
import type {Navigation} from './navigation.js'
import type {Page} from './page.js'

export interface Shell {
  navigation: Navigation
  isPrint: boolean
  /** Every route of the site's own files. */
  routes: Set<string>
}

/** A page as a whole document. A layout that made one itself only gets the assets. */
export function toDocument(page: Page, shell: Shell): string {
  const {content, metadata} = page
  const html =
    typeof content === 'string'
      ? h('html', {lang: metadata.lang ?? 'en', dir: metadata.dir}, [
          h('head', head(page, shell)),
          body(page, {type: 'raw', value: content} as ElementContent, shell)
        ])
      : withAssets(content, assetTags(page.route, page.features))
  // What is raw was made by the pipeline, which leaves none of the author's HTML raw.
  return `<!doctype html>\n${toHtml(html, {allowDangerousHtml: true})}\n`
}

function head({route, title, metadata, features}: Page, shell: Shell) {
  const {description, authors = [], canonical, robots, image, pageSize} = metadata
  const site = shell.navigation.root.title
  const meta = (key: 'name' | 'property', name: string, content: string | undefined) =>
    content ? h('meta', {[key]: name, content}) : undefined
  const own = (...names: string[]) => {
    const found = names.find((name) => shell.routes.has(name))
    return found && hrefFrom(route, found)
  }
  const stylesheet = own('site.css')

  return [
    h('meta', {charSet: 'utf-8'}),
    meta('name', 'viewport', 'width=device-width, initial-scale=1'),
    h('title', title === site || shell.isPrint ? title : `${title} · ${site}`),
    meta('name', 'description', description),
    ...authors.map(({name}) => meta('name', 'author', name)),
    meta('name', 'robots', robots),
    meta('property', 'og:title', title),
    meta('property', 'og:description', description),
    meta('property', 'og:image', image),
    canonical && h('link', {rel: 'canonical', href: canonical}),
    // With no icon at all, browsers ask the host for one.
    h('link', {rel: 'icon', href: own('favicon.svg', 'favicon.png', 'favicon.ico') ?? 'data:,'}),
    ...assetTags(route, [...features, 'shell']),
    stylesheet && h('link', {rel: 'stylesheet', href: stylesheet}),
    pageSize && h('style', `@page{size:${pageSize}}`)
  ]
}

function body(page: Page, content: ElementContent, {navigation, isPrint}: Shell): Element {
  const {route, translate} = page
  const article = h('article.rdx-prose', [content])
  if (isPrint) return h('body.site.site-print', [h('main', [article])])

  const hasMenu = navigation.pages.length > 1
  return h('body.site', [
    hasMenu
      ? h('header.site-bar', [
          h('a.site-skip', {href: '#site-main'}, translate('Skip to content')),
          h('a.site-name', {href: hrefFrom(route, 'index.html')}, navigation.root.title),
          h('button', {type: 'button', popoverTarget: 'site-menu'}, translate('Menu'))
        ])
      : undefined,
    h('div.site-columns', [
      hasMenu ? siteMenu(page, navigation) : undefined,
      h('main#site-main', [article, pager(page, navigation)]),
      pageContents(page)
    ])
  ])
}

/** Before the layout's own styles, so that those win. */
function withAssets(html: Element, tags: Element[]): Element {
  const isElement = (node: ElementContent, ...names: string[]): node is Element =>
    node.type === 'element' && names.includes(node.tagName)
  const own = html.children.find((node) => isElement(node, 'head'))
  const children = own?.children ?? [h('meta', {charSet: 'utf-8'})]
  const styles = children.findIndex((node) => isElement(node, 'link', 'style'))
  const head = {
    ...(own ?? h('head')),
    children: children.toSpliced(styles === -1 ? children.length : styles, 0, ...tags)
  }
  return {...html, children: [head, ...html.children.filter((node) => node !== own)]}
}
