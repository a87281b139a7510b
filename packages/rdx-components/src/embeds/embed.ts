import {h} from 'hastscript'
import {fault, root, withoutId} from '../html.js'
import {type Renderer, text} from '../use.js'
import {type Provider, providers} from './providers.js'

export const embedRenderers: Record<string, Renderer> = Object.fromEntries(
  Object.entries(providers).map(([name, provider]) => [name, embed(name, provider)])
)

/** A plain link, with no thumbnail to fetch. The script swaps it for a frame when it is clicked. */
function embed(name: string, provider: Provider): Renderer {
  return (given) => {
    const {id} = given.props
    const use = withoutId(given)

    // A number will not do: a post's id has more digits than a number keeps.
    if (typeof id !== 'string' || !provider.id.test(id)) {
      const reason = `Invalid \`id\` on \`<${use.name}>\`, expected ${provider.expected}`
      use.warn(reason, 'invalid-embed')
      return root(use, 'div', {}, fault(use, 'invalid-embed', reason), use.children)
    }

    const href = provider.page(id)
    const title = text(use.props.title) ?? use.translate(provider.word)
    if (use.inline) return root(use, 'span', {}, h('a', {href}, title), use.children)

    const link = h('a.rdx-embed-link', {href, dataRdxEmbed: name, dataRdxId: id}, [
      h('span.rdx-title', title),
      ' ',
      h('span.rdx-embed-host', provider.host)
    ])
    return root(use, 'div.rdx-embed', {}, link, use.children)
  }
}
