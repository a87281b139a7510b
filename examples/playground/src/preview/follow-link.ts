/** Keeps the document in its frame, and the history free of the frame's entries. */
export function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a') : null
  if (!link) return
  event.preventDefault()

  // A link in a diagram has the second.
  const href = link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? ''
  if (href.startsWith('#')) location.replace(href)
  // A relative link leads to another page of a site, and there is none.
  else if (URL.canParse(href)) open(href, '_blank', 'noopener,noreferrer')
}
