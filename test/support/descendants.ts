/** A node of any tree, and all that is in it, in the order of the text. */
export const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
