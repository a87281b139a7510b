const html = /^(?:dangerouslySetInnerHTML|innerHTML|outerHTML|srcDoc)$/i
const runtime = /^(?:children|key|ref|__self|__source)$/
/** Browsers keep adding events, so this lists the ordinary words that start with `on` instead. */
const handler = /^on(?!(?:board(?:ing)?|ce|e|going|line|ly|set|site|tology)$|ly[A-Z_-])./

/**
 * Why a document may not give a framework's component a prop of this name, if it may not. Such a
 * prop is more than data, above all to a component that spreads its props on an element.
 *
 * @param nested Whether it is a key in an object, where `key` and `children` are ordinary data.
 */
export function whyReserved(name: string, nested = false): string | undefined {
  if (html.test(name)) return 'it would be taken as HTML'
  if (nested) return undefined
  if (handler.test(name.replace(/^on/i, 'on'))) return 'it would be taken as an event handler'
  return runtime.test(name) ? 'JSX keeps that name for itself' : undefined
}
