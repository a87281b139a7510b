// For the modules that build adapters make. It is not public, and may change in any release.
export {View, type ViewProps} from './view/catching-view.js'
