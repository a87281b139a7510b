import type {Assets} from 'rdx-core/adapter'

/** What writing the modules of a document takes, besides the compiled document. */
export interface Context extends Assets {
  /** The project's folder. */
  cwd: string
  componentsFile: string | undefined
  /** The file for each of the document's `images`. */
  images: string[]
  /** How a module of the document names a file that it imports. */
  toSpecifier(path: string): string
}

/** These come before the site's files, whose styles then win. */
export function importStyles({styles, toSpecifier}: Context): string {
  return styles.map((path) => `import ${JSON.stringify(toSpecifier(path))}`).join('\n')
}
