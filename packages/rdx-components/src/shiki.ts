export {type ShikiOptions, shiki} from './code/shiki.js'
