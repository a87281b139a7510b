export type {CitationsOptions} from './citations/options.js'
export {remarkCitations as default} from './citations/plugin.js'
