export {Rdx} from 'rdx-svelte'
