import type {Root} from 'mdast'
import {createVariableReader} from 'rehype-rdx/internal'
import type {Transformer} from 'unified'
import type {VariablesOption} from './shared/options.js'
import {type NamedHeading, nameHeadings} from './tree/heading.js'
import {replaceHtmlUrls} from './tree/html-urls.js'
import {idOf} from './tree/ids.js'
import {linkTo, text} from './tree/nodes.js'
import {walk} from './tree/walk.js'

export interface HeadingIdsOptions extends VariablesOption {
  /**
   * What each id starts with. Links and cross-references within the page need not have it.
   *
   * @default ''
   */
  prefix?: string | undefined
  /**
   * End each heading with a `#` that links to it.
   *
   * @default false
   */
  anchors?: boolean | undefined
}

/** Gives each heading the id in its `{#id}`, or else the slug that GitHub would give it. */
export function remarkHeadingIds(options?: HeadingIdsOptions | null): Transformer<Root> {
  const {prefix, anchors, variables} = options ?? {}

  return (tree, file) => {
    const headings = nameHeadings(tree, createVariableReader(variables, file), prefix)
    if (prefix) addPrefixToLinks(tree, headings)
    if (anchors) for (const heading of headings) addAnchor(heading)
  }
}

function addPrefixToLinks(tree: Root, headings: NamedHeading[]): void {
  const urls = new Map(
    headings.flatMap((heading) => {
      const url = `#${heading.data.rdx.label}`
      return [url, encodeURI(url.replace(/\p{Cs}/gu, ''))].map((form) => [
        form,
        `#${idOf(heading)}`
      ])
    })
  )
  const withPrefix = (url: string) => urls.get(url) ?? url

  walk(tree, (node) => {
    if (node.type === 'link' || node.type === 'definition') node.url = withPrefix(node.url)
    if (node.type === 'html') node.value = replaceHtmlUrls(node.value, withPrefix)
  })
}

function addAnchor(heading: NamedHeading): void {
  // It is for the mouse: read aloud, or as a tab stop, it would only repeat the heading.
  const properties = {className: ['rdx-anchor'], ariaHidden: 'true', tabIndex: -1}
  heading.children.push(linkTo(idOf(heading) ?? '', [text('#')], properties))
}
