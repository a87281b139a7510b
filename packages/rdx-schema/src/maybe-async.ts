// Only a Standard Schema can make a check wait, and `processSync` has to work when none does.

export type MaybeAsync<Value> = Value | Promise<Value>

export function after<Value, Result>(
  value: MaybeAsync<Value>,
  next: (value: Value) => MaybeAsync<Result>
): MaybeAsync<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}

export function all<Value>(values: Array<MaybeAsync<Value>>): MaybeAsync<Value[]> {
  return values.some((value) => value instanceof Promise)
    ? Promise.all(values)
    : (values as Value[])
}
