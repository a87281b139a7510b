export {run} from './launch/load.js'
