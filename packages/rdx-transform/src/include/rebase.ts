import type {Root} from 'mdast'
import {isComponent} from 'remark-rdx/internal'
import {nodeModules} from '../files/node.js'
import {replaceHtmlUrls} from '../tree/html-urls.js'
import {walk} from '../tree/walk.js'

const urlProps = new Set(['href', 'src', 'poster'])

/** Makes the relative URLs of a file that was in one folder work from another. */
export function rebase(tree: Root, from: string, to: string): void {
  const {path} = nodeModules()
  const way = path.relative(to, from).split(path.sep).map(encodeURIComponent).join('/')
  if (way === '') return

  const move = (url: string): string => {
    // A scheme, the site's root, this page, or a variable, which may be any of those.
    if (/^(?:$|[a-z][a-z\d+.-]*:|[/\\#?]|\{\$)/i.test(url)) return url
    const [, target = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
    const joined = path.posix.join(way, target)
    return (joined.startsWith('.') ? joined : `./${joined}`) + rest
  }

  walk(tree, (node) => {
    if ('url' in node) node.url = move(node.url)
    if (node.type === 'html') node.value = replaceHtmlUrls(node.value, move)
    // An include finds its file from the one that it is written in.
    if (!isComponent(node) || node.name === 'Include' || node.name === 'Partial') return
    for (const attribute of node.attributes) {
      if (urlProps.has(attribute.name) && typeof attribute.value === 'string')
        attribute.value = move(attribute.value)
    }
  })
}
