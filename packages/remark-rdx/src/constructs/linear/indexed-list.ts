/** micromark looks each label up in an array of definitions, which only grows, with `includes`. */
export function createIndexedList(): string[] {
  const list: string[] = []
  const index = new Set<string>()
  let size = 0

  list.includes = (value) => {
    while (size < list.length) index.add(list[size++] as string)
    return index.has(value)
  }
  return list
}
