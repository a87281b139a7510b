// The script loads first, and React hydrates part of the page long after.
import 'rdx-components/client'
import {createElement as h, lazy, Suspense} from 'react'
import {hydrateRoot} from 'react-dom/client'

const block = (text) => h('pre', null, h('code', null, text))
const Late = lazy(async () => {
  await new Promise((resolve) => Object.assign(window, {hydrateTheRest: resolve}))
  return {default: () => block('late')}
})

hydrateRoot(document.querySelector('main'), [
  h('div', {key: 1}, block('early')),
  h(Suspense, {key: 2}, h(Late))
])
