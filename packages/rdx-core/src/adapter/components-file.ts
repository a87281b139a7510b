import {existsSync} from 'node:fs'
import {join} from 'node:path'

/** The folders are those of Next's `mdx-components`, in its order. */
const names = ['src/rdx-components', 'rdx-components'].flatMap((name) =>
  ['tsx', 'ts', 'jsx', 'js'].map((extension) => `${name}.${extension}`)
)

/** The file that gives components to every document, and the files that would win if they came. */
export function findComponentsFile(cwd: string): {path: string | undefined; missing: string[]} {
  const paths = names.map((name) => join(cwd, name))
  const index = paths.findIndex((path) => existsSync(path))
  return {path: paths[index], missing: index === -1 ? paths : paths.slice(0, index)}
}
