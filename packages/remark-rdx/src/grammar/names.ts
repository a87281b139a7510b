/** The attribute name that a text starts with. */
export const leadingAttributeName = /^[a-zA-Z_][\w-]*/

export function isAttributeName(name: string): boolean {
  return leadingAttributeName.exec(name)?.[0] === name
}

export function isComponentName(name: string): boolean {
  return /^[A-Z]\w*$/.test(name)
}
