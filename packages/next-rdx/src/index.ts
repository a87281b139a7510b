/// <reference path="./next-rdx-modules.ts" preserve="true" />

export type {RdxComponents} from './react/components.js'
export {type Options, withRdx, withRdx as default} from './with-rdx.js'
