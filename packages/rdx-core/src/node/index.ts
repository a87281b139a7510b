export {type FormatOptions, formatMessages} from './format-messages.js'
export {type LoadedConfig, type LoadOptions, loadConfig} from './load-config.js'
export {type ReadOptions, readDocument} from './read.js'
