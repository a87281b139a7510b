// Whether the text ends in half of a construct. Each test gets the rest of the text, from a
// character that the parser could make nothing of.

import {createMathScanner, createTagScanner, runsOut, startsLikeTag} from 'remark-rdx/internal'

/** @param isOpen The paragraph, heading or cell may go on. */
type Test = (rest: string, isOpen: boolean) => boolean

// Prose has brackets and dollars that nothing closes. Past these lengths, they are taken for that.
const maxInline = 300
const maxDisplayMath = 4000

const label = String.raw`\[(?:[^[\]]|\[[^[\]]*\]){0,${maxInline}}(?:\[[^[\]]{0,${maxInline}})?`
const destination = String.raw`\((?:\s*(?=\S)(?:<[^>]*(?:>|$)|(?:[^\s()]|\([^\s()]*\))*(?:\([^\s()]*)?))?`
const title = String.raw`\s+(?:"[^"]*(?:"\s*)?|'[^']*(?:'\s*)?)?`
const halfLink = new RegExp(
  String.raw`^!?${label}(?:\](?:${destination}(?:${title})?|\[[^\]]{0,${maxInline}})?)?$`
)
const halfHtml = /^<(?:\/?|\/?[a-z](?:[^<>"]|"[^"]*")*(?:"[^"]*)?|!-?|!--(?!.*-->).*)$/s
/** `$5 a month`, but not `$5 + x$`. */
const money = /^\$\d[\d.,]*[a-zA-Z]?[^\w\s\\^{(+=<>-]*\s+[^-+=<>\\^*/\s]/

const tests: Record<string, Test> = {
  '<': (rest, isOpen) => (startsLikeTag(rest, 0) ? isHalfTag(rest) : isOpen && halfHtml.test(rest)),
  $: (rest, isOpen) => isHalfDisplayMath(rest) || (isOpen && isHalfMath(rest)),
  // A variable, a cross-reference, a code span's language or a heading's id.
  '{': (rest) => /^\{[$@#]?[\w:.-]*$/.test(rest),
  '[': (rest, isOpen) => isOpen && halfLink.test(rest),
  '!': (rest, isOpen) => rest === '!' || (isOpen && halfLink.test(rest)),
  '&': (rest) => /^&#?[a-zA-Z\d]{0,31}$/.test(rest),
  '\\': (rest) => rest === '\\',
  h: isHalfAddress,
  w: isHalfAddress
}

export function isHalf(rest: string, isOpen: boolean): boolean {
  return tests[rest.charAt(0)]?.(rest, isOpen) ?? false
}

function isHalfTag(rest: string): boolean {
  const {scanner, shape} = createTagScanner()
  // `a <B, and` can only become a tag with a fault in it.
  return runsOut(scanner, rest, 0) && (shape.committed || !shape.faulty)
}

function isHalfMath(rest: string): boolean {
  return rest.length <= maxInline && !money.test(rest) && runsOut(createMathScanner(), rest, 0)
}

function isHalfDisplayMath(rest: string): boolean {
  if (rest.length > maxDisplayMath) return false
  const [opening, fence = ''] = /^(\$\$+)[ \t]*(?:\{#.*)?(?:[\r\n]|$)/.exec(rest) ?? []
  return Boolean(opening) && !rest.includes(fence, fence.length)
}

/** A bare address would link to another place with each piece. */
function isHalfAddress(rest: string): boolean {
  return /^(?:https?:|www\.)[^\s<]*$/.test(rest)
}

const markers = /^(?:[-+*_=#:|~`>\d.) \t]|\[(?:[ xX]?\]|[xX])?)*$/
const fenceOrDefinition =
  /^[-+*>\d.) \t]*(?:(?:`{3,}|~~~)[^`]*|\[[^\]^][^\]]*\]:(?:\s*\S+)?(?:\s+(?:["'(].*)?)?)$/s

/**
 * Whether a line that has not ended says too little yet. A lone `-` would make a heading of the
 * paragraph above it, and a fence or a definition would show half its language or address.
 */
export function isHalfLine(line: string): boolean {
  return markers.test(line) || fenceOrDefinition.test(line)
}
