/** The source of a regular expression for the `a.b` in `{$a.b}`. */
export const variablePathSource = '[a-zA-Z_]\\w*(?:\\.[a-zA-Z_]\\w*)*'

/** The same for the `fig:a` in `{@fig:a}` and in `$$ {#fig:a}`. */
export const targetSource = '[a-zA-Z_][\\w:.-]*'

const variablePath = new RegExp(`^${variablePathSource}$`)
const variables = new RegExp(`\\\\?\\{\\$(${variablePathSource})\\}`, 'g')

export function isVariablePath(text: string): boolean {
  return variablePath.test(text)
}

/**
 * Replaces each `{$a.b}` in a string that holds no other syntax: a destination or a fence.
 * `\{$a.b}` loses its backslash, and stays.
 */
export function replaceVariables(
  text: string,
  replace: (path: string, asTyped: string) => string
): string {
  return text.replace(variables, (asTyped, path: string) =>
    asTyped[0] === '\\' ? asTyped.slice(1) : replace(path, asTyped)
  )
}

/**
 * A destination has no nodes in it, so an escaped `\{$a}` would come out as a variable. This writes
 * its dollar as `%24`, which is the same URL and no variable.
 */
export function hideEscapedVariables(destination: string): string {
  return destination.replace(/\\\{\\?\$|\{\\\$|\\./g, (found) =>
    found.length > 2 ? '{%24' : found
  )
}
