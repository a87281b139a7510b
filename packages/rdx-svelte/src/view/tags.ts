import {htmlVoidElements} from 'html-void-elements'

/** Svelte refuses any other name, such as the `o:p` of text pasted from Word. */
export function isTagName(name: string): boolean {
  return /^[a-z][a-z\d]*(?:-[\w.-]*)?$/i.test(name)
}

/** Whether the element has no content, or none that a browser shows. */
export function isEmpty(tag: string): boolean {
  if (tag === 'noscript') return typeof document !== 'undefined'
  return htmlVoidElements.includes(tag) || ['iframe', 'noembed', 'noframes'].includes(tag)
}

/** Whether its content is one text, in which the comments that guide hydration would show. */
export function isRawText(tag: string): boolean {
  return ['script', 'style', 'textarea', 'title'].includes(tag)
}
