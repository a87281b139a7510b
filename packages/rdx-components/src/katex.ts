export {type KatexOptions, katex} from './math/katex.js'
