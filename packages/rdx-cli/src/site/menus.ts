import type {Element} from 'hast'
import {h} from 'hastscript'
import type {TocEntry} from 'rdx-transform'
import {withoutTitle} from 'rdx-transform/internal'
import {hrefFrom} from './href.js'
import type {Entry, Navigation} from './navigation.js'
import type {Page} from './page.js'

/** In a larger site, only the folders around the page are open. */
const smallSite = 40

/** The pages of the site. It is a popover, so that on a phone it opens with no script. */
export function siteMenu(current: Page, {root, pages}: Navigation): Element {
  function toItem(entry: Entry): Element {
    const within = entry.pages
    const isFolder = entry.children.length > 0
    const isOpen = isFolder && (pages.length <= smallSite || within.includes(current))
    const target = isOpen ? entry.page : within[0]
    return h('li', {className: isFolder ? [isOpen ? 'site-open' : 'site-closed'] : undefined}, [
      target ? link(target, entry.title) : h('span', entry.title),
      isOpen ? h('ul', entry.children.map(toItem)) : undefined
    ])
  }

  function link(page: Page, title: string): Element {
    const ariaCurrent = page === current ? 'page' : undefined
    return h('a', {href: hrefFrom(current.route, page.route), ariaCurrent}, title)
  }

  return h('nav#site-menu.site-menu', {popover: 'auto', ariaLabel: current.translate('Pages')}, [
    h('ul', [
      root.page && h('li', [link(root.page, current.translate('Home'))]),
      ...root.children.map(toItem)
    ])
  ])
}

/** The first two levels of a page's headings, if there are enough to be of help. */
export function pageContents({toc, translate}: Page): Element | undefined {
  function toList(entries: TocEntry[], level: number): Element | undefined {
    const items = entries
      .filter(({id, text}) => id && text)
      .map(({id = '', text, number, children}) => {
        const label = number && !text.startsWith(number) ? `${number} ${text}` : text
        const link = h('a', {href: `#${encodeURIComponent(id)}`}, label)
        return h('li', [link, level < 2 ? toList(children, level + 1) : undefined])
      })
    return items.length > 0 ? h('ul', items) : undefined
  }

  const entries = withoutTitle(toc)
  const list = entries.length > 1 || entries[0]?.children.length ? toList(entries, 1) : undefined
  const label = translate('On this page')
  return list && h('nav.site-contents', {ariaLabel: label}, [h('p', label), list])
}

/** Links to the pages before and after: those that the frontmatter names, or else the menu's. */
export function pager(current: Page, {pages}: Navigation): Element | undefined {
  const {metadata, route, translate} = current
  const links = (['prev', 'next'] as const).flatMap((rel) => {
    const named = metadata[rel]
    const page =
      named === undefined
        ? pages[pages.indexOf(current) + (rel === 'next' ? 1 : -1)]
        : pages.find((other) => other.route === named)
    if (!page) return []
    return h('a', {href: hrefFrom(route, page.route), rel}, [
      h('small', translate(rel === 'next' ? 'Next' : 'Previous')),
      h('span', page.title)
    ])
  })
  const ariaLabel = translate('Previous and next')
  return links.length > 0 ? h('nav.site-pager', {ariaLabel}, links) : undefined
}
