/// <reference path="./vite-plugin-rdx-modules.d.ts" />

declare module '*.rdx' {
  export {default} from '*.rdx?html'
  export {metadata, toc} from '*.rdx?metadata'
}
