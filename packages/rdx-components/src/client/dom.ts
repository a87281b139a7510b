let count = 0

/** An id that the page does not have yet. */
export function freshId(kind: string): string {
  let id: string
  do id = `rdx-${kind}-${++count}`
  while (document.getElementById(id))
  return id
}

/** The nearest element that matches, from an event's target outwards. */
export function closest(event: Event, selector: string): HTMLElement | undefined {
  const {target} = event
  return (target instanceof Element && target.closest<HTMLElement>(selector)) || undefined
}

export function hasModifier(event: KeyboardEvent | MouseEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey
}

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name)
  setAttributes(element, attributes)
  return element
}

export function setAttributes(element: Element, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  }
}
