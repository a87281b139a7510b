// One app for the server and the browser. A test gives it props that are JSON, and these are the rest.
import {Rdx} from 'rdx-react'
import {createElement as h, StrictMode, useState} from 'react'

/** How often each `<Counter>` has rendered, by its name. */
export const renders = {}
export const parsed = []
/** What ends the wait of the slow plugin, by the text of the document. */
export const waiting = {}

function Counter({name}) {
  const [count, setCount] = useState(0)
  renders[name] = (renders[name] ?? 0) + 1
  return h('button', {type: 'button', id: name, onClick: () => setCount(count + 1)}, count)
}

function Gauge({height, children}) {
  return h('output', null, height.toFixed(1), children)
}

const Panel = (props) => h('aside', null, h(Gauge, props))
const Box = ({children}) => h('section', null, children)
const slowPlugin = () => (_, file) =>
  new Promise((resolve) => {
    waiting[file] = resolve
  })

export function App({slow, ...props}) {
  const [, setLast] = useState()
  // Every object here is new at each render, as in most apps.
  const rdx = h(Rdx, {
    ...props,
    components: {Box, Counter, Gauge, Panel},
    variables: {site: {name: 'Tides'}},
    remarkPlugins: slow ? [slowPlugin] : [],
    onParsed(result) {
      parsed.push(result)
      setLast({result})
    }
  })
  return h(StrictMode, null, h('main', {className: 'rdx-prose'}, rdx), h('pre', null, h('code')))
}
