export function propertyKey(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)
}

export function union(types: string[]): string {
  return types.includes('unknown') ? 'unknown' : [...new Set(types)].join(' | ') || 'never'
}

/** The type of just this JSON value. */
export function literal(value: unknown): string {
  return typeof value === 'object' && value !== null ? 'RdxValue' : JSON.stringify(value)
}
