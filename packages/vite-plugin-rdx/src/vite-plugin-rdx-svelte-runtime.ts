// What generated Svelte components call, on the server and in browsers. It is not for other use.
export {preparePage, withImages} from 'rdx-core/adapter/runtime'
export {View} from 'rdx-svelte/internal'
