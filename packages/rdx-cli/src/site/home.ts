import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'
import {withoutTitle} from 'rdx-transform/internal'
import {hrefFrom} from './href.js'
import type {Entry, Navigation} from './navigation.js'
import type {Page} from './page.js'

const route = 'index.html'

/** A home page for a site that has none: its pages and folders, as cards. */
export function createHome({root, pages: [first]}: Navigation): Page {
  const {lang, dir} = first?.metadata ?? {}
  return {
    route,
    title: root.title,
    metadata: {lang, dir},
    toc: [],
    content: toHtml([
      h('header.site-title', [h('h1', root.title)]),
      h('ul.site-cards', root.children.map(toCard))
    ]),
    features: ['components'],
    assets: new Map(),
    translate: first?.translate ?? ((word) => word)
  }
}

function toCard(entry: Entry): Element {
  const sections = withoutTitle(entry.page?.toc ?? []).map(({text}) => text)
  const titles = entry.children.length > 0 ? entry.children.map(({title}) => title) : sections
  const about =
    entry.page?.metadata.description ??
    [...titles.slice(0, 3), ...(titles.length > 3 ? ['…'] : [])].join(' · ')
  const href = hrefFrom(route, entry.pages[0]?.route ?? route)
  return h('li', [h('a', {href}, [h('strong', entry.title), about && h('span', about)])])
}
