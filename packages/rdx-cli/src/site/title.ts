import {posix} from 'node:path'
import type {Element, Root} from 'hast'
import {h} from 'hastscript'
import {visit} from 'unist-util-visit'
import type {Metadata} from './metadata.js'

/**
 * Starts a page with its title, subtitle, authors and date. A page's only `<h1>` is its title;
 * several are its chapters.
 */
export function addTitle(tree: Root, title: string, metadata: Metadata): void {
  const headings: Element[] = []
  visit(tree, 'element', (element) => {
    if (element.tagName === 'h1') headings.push(element)
  })
  const [own] = headings.length === 1 || !metadata.title ? headings : []
  const index = own ? tree.children.indexOf(own) : 0
  // It is in a layout or a component, which has its own idea of a title.
  if (index === -1) return

  const {subtitle, authors, date, lang} = metadata
  const header = h('header.site-title', [
    own ?? h('h1', title),
    subtitle && h('p.site-subtitle', subtitle),
    authors &&
      h(
        'ul.site-authors',
        authors.map(({name, affiliation, url}) =>
          h('li', [url ? h('a', {href: url}, name) : name, affiliation && h('small', affiliation)])
        )
      ),
    date && h('p.site-date', [toTime(date, lang)])
  ])
  tree.children.splice(index, own ? 1 : 0, header)
}

/** A title for what has none: `02-getting_started` gives "Getting started". */
export function titleFromName(name: string): string {
  const words = name.replace(/^\d{1,3}[-_. ]+(?=\p{L})/u, '').replace(/[-_]+/g, ' ')
  return words.replace(/^./u, (first) => first.toUpperCase()).trim() || name
}

/** The name of a route's file, or of its folder if it is the index. */
export function nameOfRoute(route: string, top: string): string {
  return posix.basename(`${top}/${route}`.replace(/(?:\/index)?\.html$/, ''))
}

function toTime(date: string, lang = 'en'): Element | string {
  const day = new Date(date)
  if (day.toJSON()?.slice(0, 10) !== date) return date
  // With a fallback, or the machine's own language would be one.
  const format = new Intl.DateTimeFormat([lang, 'en'], {dateStyle: 'long', timeZone: 'UTC'})
  return h('time', {dateTime: date}, format.format(day))
}
