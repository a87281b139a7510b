/// <reference path="./vite-plugin-rdx-modules.d.ts" />

declare module '*.rdx' {
  import type {Component} from 'svelte'

  export {metadata, toc} from '*.rdx?metadata'

  /** The document. Its `components` win over the site's and the blueprint's. */
  const Content: Component<{
    components?: Readonly<Record<string, Component<never> | undefined>> | undefined
  }>
  export default Content
}
