import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {constants} from 'micromark-util-symbol'
import {decode} from './decode.js'

export {normalizeIdentifier as normalizeLabel}

const {linkReferenceSizeMax: maxSize} = constants
const label = /\[(?![ \t\r\n]*\])(?:[^[\\\]]|\\[\s\S]){1,2000}\]/y
const footnoteLabel = /\[\^(?:[^[\\\] \t\r\n]|\\[^ \t\r\n]){1,999}\]/y

/** The index after the `[label]` that starts at an index. */
export function findLabelEnd(text: string, start: number): number | undefined {
  label.lastIndex = start
  if (!label.test(text)) return
  const end = label.lastIndex
  if (end - start - 2 <= maxSize) return end
  // Line endings do not count.
  return text.slice(start + 1, end - 1).replace(/[\r\n]/g, '').length <= maxSize ? end : undefined
}

/** The index after the `[^label]` that starts at an index. */
export function findFootnoteLabelEnd(text: string, start: number): number | undefined {
  footnoteLabel.lastIndex = start
  const isLabel = footnoteLabel.test(text) && footnoteLabel.lastIndex - start - 3 <= maxSize
  return isLabel ? footnoteLabel.lastIndex : undefined
}

/** The fields that tie a reference to its definition. */
export function association(text: string): {identifier: string; label: string} {
  return {identifier: normalizeIdentifier(text).toLowerCase(), label: decode(text)}
}
