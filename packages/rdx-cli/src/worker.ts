// Where a worker thread starts.
import {serve} from './launch/load.js'

await serve()
