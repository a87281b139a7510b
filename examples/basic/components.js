// A component is a function from props and rendered children to hast. By the time it runs, the
// schema has checked the props and filled in their defaults.
import {h} from 'hastscript'

export function Notice({type, title}, children) {
  return h('aside.notice', {class: type}, h('p.title', title), children)
}

export function Badge({tone}, children) {
  return h('span.badge', {class: tone}, children)
}

export function Cards(_, children) {
  return h('div.cards', children)
}

export function Card({title, href}, children) {
  return h('div.card', h('a', {href}, title), children)
}

export function Bars({caption, values, unit}) {
  const highest = Math.max(...Object.values(values))
  const rows = Object.entries(values).map(([label, value]) =>
    h(
      'div',
      h('dt', label),
      h(
        'dd',
        h('span', {style: `width: ${Math.round((value / highest) * 80)}%`}),
        `${value} ${unit}`
      )
    )
  )
  return h('figure.bars', h('figcaption', caption), h('dl', rows))
}
