import {providers} from '../embeds/providers.js'
import {closest, create, hasModifier} from './dom.js'

/** Swaps an embed's link for its frame. Until this click, its host has not been contacted. */
export function loadEmbed(event: MouseEvent): void {
  const link = closest(event, 'a.rdx-embed-link')
  if (!link || hasModifier(event)) return

  const {rdxEmbed, rdxId = ''} = link.dataset
  const provider = Object.entries(providers).find(([name]) => name === rdxEmbed)?.[1]
  if (!provider?.id.test(rdxId)) return

  event.preventDefault()
  const frame = create('iframe', {
    src: provider.frame(rdxId),
    title: link.querySelector('.rdx-title')?.textContent ?? provider.host,
    allow: 'autoplay; encrypted-media; fullscreen; picture-in-picture',
    referrerpolicy: 'strict-origin-when-cross-origin',
    sandbox:
      'allow-forms allow-popups allow-popups-to-escape-sandbox allow-same-origin allow-scripts'
  })
  // The link stays in the tree, where a framework expects to find it.
  link.hidden = true
  link.after(frame)
  frame.focus()
}
