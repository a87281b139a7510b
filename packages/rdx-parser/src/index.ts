export {rdxParser as default} from './plugin.js'
