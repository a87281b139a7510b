export const inputs = ['source', 'schema', 'variables'] as const

/** One of the three editors. */
export type Input = (typeof inputs)[number]

/** The text of each editor: all that a link carries, and all that a render reads. */
export type Draft = Record<Input, string>

export function byInput<Value>(make: (input: Input) => Value): Record<Input, Value> {
  return {source: make('source'), schema: make('schema'), variables: make('variables')}
}
