import type {Root} from 'mdast'
import {type Pending, whenReady} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import {frontmatterPlaces} from '../read/frontmatter-places.js'
import type {ResolvedSchema} from '../resolve/schema.js'
import {frontmatterType} from '../rules/frontmatter-type.js'
import {runValidator} from '../standard-schema.js'

export interface FrontmatterOutcome {
  faults: Fault[]
  /** What the validator made of the frontmatter, if it accepted it. */
  output?: unknown
}

export function checkFrontmatter(
  tree: Root,
  {frontmatter}: ResolvedSchema,
  matter: unknown
): Pending<FrontmatterOutcome> {
  if (!frontmatter || matter === undefined || isUnreadable(tree)) return {faults: []}

  return whenReady(runValidator(frontmatter, matter), ({issues, value}): FrontmatterOutcome => {
    if (issues.length === 0) return {faults: [], output: value}

    const placeOf = frontmatterPlaces(tree)
    return {faults: issues.map((issue) => frontmatterType(issue, matter, placeOf(issue.path)))}
  })
}

/** Frontmatter that did not parse, or is past a limit, has its error, and its keys only seem to be missing. */
function isUnreadable({children: [first]}: Root): boolean {
  return first?.type === 'rdxError' && /^\ufeff?(?:---|\+\+\+)/.test(first.value)
}
