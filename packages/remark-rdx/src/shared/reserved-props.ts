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

/**
 * A component's props without those that a document may not set, at any depth.
 *
 * @param why For a host that keeps more names for itself.
 */
export function allowedProps<Props>(
  props: Props,
  onRemove: (name: string, why: string) => void,
  why = whyReserved
): Props {
  return filter(props, false) as Props

  function filter(value: unknown, nested: boolean): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map((item) => filter(item, true))

    return Object.fromEntries(
      Object.entries(value).flatMap(([name, item]) => {
        const reason = why(name, nested)
        if (reason) onRemove(name, reason)
        return reason ? [] : [[name, filter(item, true)]]
      })
    )
  }
}
