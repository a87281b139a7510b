// What the other RDX packages share with this one. It is not public: it changes without notice, in
// step with them.
export {parseRaw} from '#raw'
export {settleResult} from './render/call.js'
export {hostVariables} from './state.js'
export {rehypeRdxWithoutMdx} from './transform.js'
export {createVariableReader, fenceHasVariables, lookUp as lookUpVariable} from './variables.js'
