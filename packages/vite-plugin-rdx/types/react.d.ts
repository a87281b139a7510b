/// <reference path="./vite-plugin-rdx-modules.d.ts" />

declare module '*.rdx' {
  import type {ElementType, ReactElement} from 'react'

  export {metadata, toc} from '*.rdx?metadata'

  /** The document. Its `components` win over the site's and the blueprint's. */
  export default function Content(props: {
    components?: Readonly<Record<string, ElementType | undefined>> | undefined
  }): ReactElement
}
