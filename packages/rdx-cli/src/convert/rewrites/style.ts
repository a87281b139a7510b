/** The properties whose numbers are not lengths. To the others, JSX runtimes add `px`. */
const unitless = new RegExp(
  '^--|^(?:-\\w+-)?(?:aspect-ratio|columns|flex(?:-grow|-shrink)?|font-weight|' +
    'grid-(?:area|(?:row|column)(?:-start|-end)?)|line-(?:clamp|height)|order|orphans|scale|' +
    'stroke-(?:width|dash\\w+|miterlimit)|tab-size|widows|z-index|zoom|[\\w-]*(?:opacity|count))$'
)

/** A style object as CSS, or nothing if it is not a flat one. */
export function styleText(style: object): string | undefined {
  if (Array.isArray(style)) return
  const declarations: string[] = []

  for (const [key, value] of Object.entries(style)) {
    if (value === null || value === '' || typeof value === 'boolean') continue
    if (typeof value === 'object') return
    const name = key.startsWith('--')
      ? key
      : key.replace(/[A-Z]|^ms(?=[A-Z])/g, (start) => `-${start.toLowerCase()}`)
    const unit = typeof value === 'number' && value !== 0 && !unitless.test(name) ? 'px' : ''
    declarations.push(`${name}: ${value}${unit}`)
  }
  return declarations.join('; ')
}
