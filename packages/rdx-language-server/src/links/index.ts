// How addresses lead to files, which rdx-cli shares with this package. It is not public.
export {type Address, decode, parseAddress} from './address.js'
export {isSource, type Kind, pageName} from './files.js'
export {type Destination, Site} from './site.js'
