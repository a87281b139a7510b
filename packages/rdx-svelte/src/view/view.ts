import type {Root} from 'hast'
import type {} from 'rdx-core'
import type {Component} from 'svelte'
import Nodes from './Nodes.svelte'
import type {Overrides} from './overrides.js'

export interface ViewProps extends Overrides {
  tree: Root
}

/** Renders a view tree. */
export const View: Component<ViewProps> = Nodes
