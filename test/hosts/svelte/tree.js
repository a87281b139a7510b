export {Rdx} from 'rdx-svelte/tree'
