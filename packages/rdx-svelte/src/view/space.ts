import type {ViewElement} from 'rdx-core/view'

export type Space = 'html' | 'mathml' | 'svg'

/** Where the HTML parser goes back to HTML. Hydration takes over what that parser has made. */
const htmlInside = {
  mathml: ['mi', 'mn', 'mo', 'ms', 'mtext'],
  svg: ['desc', 'foreignObject', 'title']
}

export function spaceOf({tagName}: ViewElement, around: Space): Space {
  if (tagName === 'svg') return 'svg'
  return tagName === 'math' && around === 'html' ? 'mathml' : around
}

export function spaceInside({tagName, properties}: ViewElement, space: Space): Space {
  if (space === 'html' || htmlInside[space].includes(tagName)) return 'html'
  const encoding = tagName === 'annotation-xml' ? String(properties.encoding) : ''
  return /^(text\/html|application\/xhtml\+xml)$/i.test(encoding) ? 'html' : space
}

/** Whether this is SVG's element of a name that HTML has too. An override is meant for HTML's. */
export function isNamesake(tagName: string, space: Space): boolean {
  return space === 'svg' && ['a', 'script', 'style', 'title'].includes(tagName)
}
