import type {Root} from 'mdast'
import {allReady, type Pending, whenReady} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import {readComponents} from '../read/mdast.js'
import type {ResolvedSchema} from '../resolve/schema.js'
import {type ComponentOutcome, checkComponent} from './component.js'
import {checkFrontmatter, type FrontmatterOutcome} from './frontmatter.js'

export interface Outcome {
  /** In document order. */
  faults: Fault[]
  components: ComponentOutcome[]
  frontmatter: FrontmatterOutcome
}

/** Checks a document, and changes nothing. Without `matter`, the frontmatter is left out. */
export function check(tree: Root, schema: ResolvedSchema, matter: unknown): Pending<Outcome> {
  return whenReady(checkFrontmatter(tree, schema, matter), (frontmatter) =>
    whenReady(
      allReady(readComponents(tree).map((use) => checkComponent(use, schema))),
      (components) => {
        const faults = [frontmatter, ...components].flatMap(({faults}) => faults)
        return {faults: faults.sort(byPlace), components, frontmatter}
      }
    )
  )
}

function byPlace({place: a}: Fault, {place: b}: Fault): number {
  return (
    (a?.start.line ?? 0) - (b?.start.line ?? 0) || (a?.start.column ?? 0) - (b?.start.column ?? 0)
  )
}
