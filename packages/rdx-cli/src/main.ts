// What the bundle exports.
export {serve} from './batch/serve.js'
export {run} from './run.js'
