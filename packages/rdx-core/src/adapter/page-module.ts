import type {Compiled} from './compiler.js'
import {relativePath} from './paths.js'
import {toExpression} from './to-expression.js'

export interface PageContext {
  /** The project's folder. Messages name files from there. */
  cwd: string
  /** What `findComponentsFile` found. */
  componentsFile: string | undefined
  /**
   * The file of each of the document's `images`, from `findProjectFiles`. With these, the module has
   * to import `withImages` from the runtime.
   */
  images?: string[] | undefined
  /** How the module names a file that it imports. */
  toSpecifier(path: string): string
}

/**
 * What the module of a document has in any framework: the exports `metadata` and `toc`, and the
 * constants `tree` and `page`. The last is for `preparePage` in `rdx-core/adapter/runtime`.
 */
export function writePage(compiled: Compiled, context: PageContext): string {
  const {tree, metadata, toc, standard, blueprint, file} = compiled
  const {cwd, componentsFile, images = [], toSpecifier} = context
  const pairs = images.map((_, n) => `[${toExpression(compiled.images[n]?.src)}, image${n}]`)
  // Whole modules, since a bundler fails at the name of an export that is not there.
  const importAll = (local: string, path: string | undefined) =>
    path ? `import * as ${local} from ${JSON.stringify(toSpecifier(path))}` : ''
  const describe = (local: string, path: string | undefined) =>
    path && `{path: ${toExpression(relativePath(cwd, path))}, exports: ${local}}`

  return `${importAll('site', componentsFile)}
${importAll('blueprint', blueprint)}
${images.map((path, n) => `import image${n} from ${JSON.stringify(toSpecifier(path))}`).join('\n')}

export const metadata = ${toExpression(metadata)}
export const toc = ${toExpression(toc)}

const tree = ${images.length > 0 ? `/*#__PURE__*/ withImages(${toExpression(tree)}, [${pairs.join(', ')}])` : toExpression(tree)}
const page = {
  path: ${toExpression(relativePath(cwd, file.path))},
  tree,
  standard: ${toExpression(standard)},
  site: ${describe('site', componentsFile) ?? "{path: 'rdx-components.ts', exports: {components: {}}}"},
  blueprint: ${describe('blueprint', blueprint)}
}`
}

export interface ReactContext extends PageContext {
  /**
   * The adapter's file that exports those of `rdx-core/adapter/runtime`, and `renderTree(tree, components)`, which gives
   * a React node.
   */
  runtime: string
  /** Files to import before the site's, whose styles then win. */
  styles?: string[] | undefined
  /** Files whose default exports are components that show nothing, and load a script each. */
  scripts?: string[] | undefined
}

/** The module of a document for React: a few fixed lines around its data, with no JSX. */
export function writeReactModule(compiled: Compiled, context: ReactContext): string {
  const {runtime, styles = [], scripts = [], toSpecifier} = context
  const specifier = (path: string) => JSON.stringify(toSpecifier(path))
  const children = ['renderTree(tree, components)', ...scripts.map((_, n) => `jsx(Script${n}, {})`)]

  return `import {Fragment, jsx, jsxs} from 'react/jsx-runtime'
import {preparePage, renderTree${context.images?.length ? ', withImages' : ''}} from ${specifier(runtime)}
${styles.map((path) => `import ${specifier(path)}`).join('\n')}
${scripts.map((path, n) => `import Script${n} from ${specifier(path)}`).join('\n')}
${writePage(compiled, context)}

export default function RdxContent(props) {
  const {Layout, components} = preparePage(page, props.components)
  const children = jsxs(Fragment, {children: [${children.join(', ')}]})
  return Layout ? jsx(Layout, {metadata, toc, children}) : children
}
`
}
