export {type StaticFilesOptions, staticFiles} from './static-files.js'
