import type {Fault} from './fault.js'

/** micromark resolves an image's description again for each image around it. */
export const maxImageDepth = 16

export const imageDepthFault: Fault = {
  ruleId: 'limit-exceeded',
  reason:
    `Images nest deeper than the limit of ${maxImageDepth} levels; close each \`![\`, or write ` +
    'it as `!\\[`'
}
