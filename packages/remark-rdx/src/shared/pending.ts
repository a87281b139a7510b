/** A value, or the promise of one. A run stays synchronous until a component or a validator is not. */
export type Pending<Value> = Value | Promise<Value>

export function whenReady<Value, Result>(
  value: Pending<Value>,
  next: (value: Value) => Pending<Result>
): Pending<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}

export function allReady<Value>(values: Array<Pending<Value>>): Pending<Value[]> {
  return values.some((value) => value instanceof Promise)
    ? Promise.all(values)
    : (values as Value[])
}
