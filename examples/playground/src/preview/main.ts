// The script of the frame. A document's ids, classes and links reach nothing outside it.

import 'rdx-components/client'
import {followLink} from './follow-link.js'
import {createPatcher} from './patch.js'

const article = document.querySelector('article') as HTMLElement
const patch = createPatcher(article)

addEventListener('message', async ({source, origin, data}: MessageEvent<string>) => {
  if (source !== parent || origin !== location.origin) return
  patch(data)
  if (article.querySelector('.katex')) await import('katex/dist/katex.min.css')
})

article.addEventListener('click', followLink)

// What was sent before now has been lost.
parent.postMessage('ready', location.origin)
