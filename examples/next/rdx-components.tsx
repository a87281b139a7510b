import type {RdxComponents} from 'next-rdx'
import {Anchor} from './components/anchor'
import {Notice} from './components/notice'
import {PageList} from './components/page-list'
import {Recipe} from './components/recipe'

/** Every document can use these. A lowercase name overrides that element. */
export const components: RdxComponents = {
  a: Anchor,
  Badge: ({children}) => <span className="badge">{children}</span>,
  Notice,
  PageList,
  Recipe
}
