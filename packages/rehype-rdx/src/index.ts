export type {
  ChildComponent,
  Component,
  ComponentContext,
  ComponentData,
  ComponentResult
} from './component.js'
export type {Options} from './options.js'
export {rehypeRdx as default} from './plugin.js'
