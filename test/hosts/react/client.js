import {createViewer} from 'rdx-core/view/text'
import {createElement as h} from 'react'
import {flushSync} from 'react-dom'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {App, parsed, renders, waiting} from './app.js'

const container = document.getElementById('app')
const {props} = container.dataset
const options = {onCaughtError() {}}
const root = props
  ? hydrateRoot(container, h(App, JSON.parse(props)), options)
  : createRoot(container, options)

Object.assign(window, {
  parsed,
  renders,
  waiting,
  show: (props) => flushSync(() => root.render(h(App, props))),
  view: (props) => createViewer()(props, ['A'])
})
