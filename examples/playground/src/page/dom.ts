/** An element that index.html has. */
export function find<Found extends HTMLElement = HTMLElement>(
  selector: string,
  root: ParentNode = document
): Found {
  const element = root.querySelector<Found>(selector)
  if (!element) throw new Error(`The page has no \`${selector}\``)
  return element
}

/** A string among the children is text. */
export function create(tag: string, className: string, ...children: Array<Node | string>) {
  const element = Object.assign(document.createElement(tag), {className})
  element.append(...children)
  return element
}

/** A message, with what it has in backticks as code. */
export function formatMessage(message: string): HTMLElement {
  const parts = message.split(/`([^`]+)`/)
  const nodes = parts.map((part, index) => (index % 2 === 1 ? create('code', '', part) : part))
  return create('span', 'message', ...nodes)
}
