/// <reference path="./next-rdx-modules.ts" preserve="true" />

export type {Components as RdxComponents} from 'rdx-react/internal'
export type {LayoutProps} from './layout-props.js'
export {type Options, withRdx} from './with-rdx.js'
