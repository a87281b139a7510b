import type {Node as EstreeNode} from 'estree'
import type {Parents, Root, RootContent} from 'mdast'
import type {} from 'mdast-util-mdx'
import {variablePathSource} from '../grammar/variable.js'
import type {RdxVariable} from '../nodes.js'

const variable = new RegExp(`^\\$(${variablePathSource})$`)

/**
 * Finds the `{$variables}` of an MDX page. MDX has read each as JavaScript, where `$a` is a name
 * like any other, so one that the page imports or exports stays that.
 *
 * In text it becomes an `rdxVariable`. An attribute gets its path at `data.rdxVariable`.
 */
export function findVariables(tree: Root): void {
  const declared = new Set(
    tree.children.flatMap((node) =>
      node.type === 'mdxjsEsm' ? (node.data?.estree?.body.flatMap(declaredNames) ?? []) : []
    )
  )
  rewriteChildren(tree)

  function rewriteChildren(parent: Parents): void {
    const children: RootContent[] = parent.children
    for (const [index, node] of children.entries()) children[index] = rewrite(node, parent)
  }

  function rewrite(node: RootContent, parent: Parents): RootContent {
    if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      const path = pathOf(node.value)
      if (!path) return node

      const {position} = node
      const result: RdxVariable = {type: 'rdxVariable', path, position}
      const isBare = node.type === 'mdxTextExpression' || parent.type === 'mdxJsxFlowElement'
      return isBare ? result : {type: 'paragraph', children: [result], position}
    }

    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      for (const attribute of node.attributes) {
        const path = typeof attribute.value === 'object' && pathOf(attribute.value?.value ?? '')
        if (path) attribute.data = Object.assign({rdxVariable: path}, attribute.data)
      }
    }
    if ('children' in node) rewriteChildren(node)
    return node
  }

  function pathOf(expression: string): string | undefined {
    const [name = ''] = expression.split('.', 1)
    return declared.has(name) ? undefined : variable.exec(expression)?.[1]
  }
}

function declaredNames(node: EstreeNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'ImportDeclaration':
      return node.specifiers.map(({local}) => local.name)
    case 'ExportNamedDeclaration':
      return declaredNames(node.declaration)
    case 'VariableDeclaration':
      return node.declarations.flatMap(({id}) => declaredNames(id))
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
      return declaredNames(node.id)
    case 'ArrayPattern':
      return node.elements.flatMap(declaredNames)
    case 'ObjectPattern':
      return node.properties.flatMap(declaredNames)
    case 'Property':
      return declaredNames(node.value)
    case 'AssignmentPattern':
      return declaredNames(node.left)
    case 'RestElement':
      return declaredNames(node.argument)
    default:
      return []
  }
}
