/** Makes a lookup by character code from a table whose keys are one or more ASCII characters. */
export function byCharacter<Value>(
  table: Record<string, Value>
): (code: number) => Value | undefined {
  const values = Array.from<Value | undefined>({length: 128})
  for (const [characters, value] of Object.entries(table)) {
    for (const character of characters) values[character.charCodeAt(0)] = value
  }
  return (code) => (code < values.length ? values[code] : undefined)
}
