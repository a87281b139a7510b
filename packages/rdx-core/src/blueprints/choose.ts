import type {Root} from 'mdast'
import {alternatives} from 'rdx-schema/internal'
import {frontmatterPlace} from 'rdx-transform/internal'
import {quote} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'

/**
 * The name of a page's blueprint, if it has one.
 *
 * @param asked The frontmatter's `blueprint`.
 * @param root Folders above this one, or above the working folder, say nothing about the page.
 */
export function chooseBlueprint(
  names: string[],
  asked: unknown,
  file: VFile,
  root: string | undefined
): string | undefined {
  if (asked !== undefined && asked !== null) return names.find((name) => name === asked)

  const path = segments(
    /^(?:[a-z]:)?[/\\]/i.test(file.path ?? '') ? file.path : `${file.cwd}/${file.path ?? '.'}`
  )
  const top = segments(root ?? file.cwd)
  const shared = top.findIndex((segment, index) => segment !== path[index])
  const folders = file.path ? path.slice(shared === -1 ? top.length : shared, -1) : []
  return ['default', ...folders].findLast((name) => names.includes(name))
}

function segments(path: string): string[] {
  const result: string[] = []
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '..') result.pop()
    else if (segment !== '' && segment !== '.') result.push(segment)
  }
  return result
}

/** Reports a `blueprint` in the frontmatter that the config does not have. */
export function remarkCheckBlueprint({names}: {names: string[]}): Transformer<Root> {
  return (tree, file) => {
    const asked = file.data.matter?.blueprint ?? false
    if (asked === false || names.some((name) => name === asked)) return

    const known =
      names.length > 0
        ? `expected ${alternatives(names)}, or \`false\` for none`
        : 'and the config has none; add it under `blueprints`'
    const message = file.message(
      `Unknown blueprint ${quote(typeof asked === 'string' ? asked : JSON.stringify(asked))}, ${known}`,
      {
        place: frontmatterPlace(tree, 'blueprint').position,
        ruleId: 'unknown-blueprint',
        source: 'rdx-core'
      }
    )
    Object.assign(message, {fatal: true, expected: names})
  }
}
