import {VFile} from 'vfile'
import {surveyOf} from '../links/survey.js'
import type {Pipeline} from '../pipeline.js'
import {createKeyFinder} from './bibliography.js'
import type {Mention, References} from './references.js'

export interface Resolved extends References {
  crossRefs: Array<Mention & {resolved: boolean}>
  citations: Array<Mention & {resolved: boolean}>
}

/**
 * Gives the function that says which references of a page lead somewhere, and reports the others.
 *
 * @param pipeline One that was loaded `withSurvey`.
 */
export function createResolver(pipeline: Pipeline, options: {root: string; fatal: boolean}) {
  const findKeys = createKeyFinder(options.root)

  return async (file: VFile, {labels, crossRefs, citations}: References): Promise<Resolved> => {
    const ids = new Map<string, number>()
    for (const label of labels) {
      const line = ids.get(label.id)
      if (line) report(label, 'duplicate-label', `is a label on line ${line} too; rename one`)
      else ids.set(label.id, label.position.start.line)
    }

    const anchors = crossRefs.every(({id}) => ids.has(id)) ? undefined : await findAnchors(file)
    const keys = citations.length > 0 ? await findKeys(file) : undefined
    const advice = file.data.matter?.bibliography
      ? 'is not in the bibliography; correct the key, or add the entry'
      : 'has no bibliography; name a file under `bibliography` in the frontmatter'

    return {
      labels,
      crossRefs: crossRefs.map((mention) => {
        const resolved = ids.has(mention.id) || Boolean(anchors?.has(mention.id))
        const reason = 'is no label on this page; correct it, or give its target that `id`'
        if (!resolved) report(mention, 'unresolved-cross-ref', reason)
        return {...mention, resolved}
      }),
      citations: citations.map((mention) => {
        const resolved = Boolean(keys?.has(mention.id))
        if (keys && !resolved) report(mention, 'unresolved-citation', advice)
        return {...mention, resolved}
      })
    }

    function report({id, position: {start, end}}: Mention, ruleId: string, reason: string): void {
      // The offsets of the RDX AST are in bytes, and a message's are not.
      const place = {
        start: {line: start.line, column: start.column},
        end: {line: end.line, column: end.column}
      }
      file.message(`\`${id}\` ${reason}`, {place, ruleId, source: 'rdx-cli'}).fatal = options.fatal
    }
  }

  /** The ids that only rendering gives, such as slugs. On a copy: its messages are for `check`. */
  async function findAnchors({path, value}: VFile): Promise<Set<string>> {
    const copy = new VFile({path, value})
    await pipeline.renderFile(copy)
    return surveyOf(copy).ids
  }
}
