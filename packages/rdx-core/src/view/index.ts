// What the renderers share, with no parser and no pipeline behind it. It is not public, and may
// change in any release.
export {copyData} from '../copy.js'
export {isEqual} from './equal.js'
export {componentFault, faultElement} from './fault.js'
export {isCodeBlock, keysOf} from './keys.js'
export {findMissing, type Missing} from './missing.js'
export type {Fault, ViewElement, ViewNode, ViewRoot, ViewText} from './nodes.js'
export type {Parsed, View, Viewer, ViewOptions, ViewProps} from './props.js'
