import assert from 'node:assert/strict'

/** A tree less what says where it came from. */
export function withoutPositions(tree) {
  const {data: _, ...rest} = tree
  return JSON.parse(JSON.stringify(rest, (key, value) => (key === 'position' ? undefined : value)))
}

const looksLike = {
  rdxFlowComponent: (node, text) => text.startsWith(`<${node.name}`) && text.endsWith('>'),
  rdxTextComponent: (node, text) => text.startsWith(`<${node.name}`) && text.endsWith('>'),
  rdxVariable: (node, text) => text === `{$${node.path}}`,
  rdxCrossRef: (node, text) => text === `{@${node.target}}`,
  rdxCitation: (node, text) => /^\[.*\]$/s.test(text) && text.includes(`@${node.keys[0].id}`),
  rdxError: (node, text) => text === node.value,
  inlineMath: (_, text) => /^\$.*\$$/s.test(text),
  defListDescription: (_, text) => text.startsWith(':')
}

/** Throws unless each node has a place, in its parent and after its sibling, that holds its text. */
export function checkPositions(tree, source) {
  const lineStarts = [0, ...[...source.matchAll(/\r\n?|\n/g)].map((m) => m.index + m[0].length)]
  check(tree, 0, source.length)

  function check(node, from, to) {
    assert.ok(node.position, `${node.type} has no position`)
    const {start, end} = node.position
    const text = source.slice(start.offset, end.offset)
    const name = `${node.type ?? 'attribute'} at ${start.offset}-${end.offset}`

    assert.ok(
      from <= start.offset && start.offset <= end.offset && end.offset <= to,
      `${name} is not within ${from}-${to}`
    )
    for (const {line, column, offset} of [start, end]) {
      assert.equal(lineStarts[line - 1] + column - 1, offset, `${name} has a wrong line or column`)
    }
    const fits = node.type
      ? (looksLike[node.type]?.(node, text) ?? true)
      : text.startsWith(node.name)
    assert.ok(fits, `${name} is ${JSON.stringify(text)}`)

    let cursor = start.offset
    for (const child of [...(node.attributes ?? []), ...(node.children ?? [])]) {
      check(child, cursor, end.offset)
      cursor = child.position.end.offset
    }
  }
}
