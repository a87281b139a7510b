// How addresses lead to files, which rdx-cli shares with this package. It is not public.
export {decode, parseAddress} from './address.js'
export {createLinkCheck} from './check-links.js'
export {isSource, pageName} from './files.js'
export {Site, staticFolders} from './site.js'
export {type Addresses, addressesOf, type Reference, withSurvey} from './survey.js'
