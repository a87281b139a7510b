import {graphviz} from 'rdx-components/graphviz'
import {katex} from 'rdx-components/katex'
import {shiki} from 'rdx-components/shiki'
import {type Config, createProcessor, parse} from 'rdx-core'
import {VFile} from 'vfile'
import type {Problem} from '../problem.js'
import {spanOf} from '../span.js'
import {forPreview} from './for-preview.js'
import type {Job, Result, View} from './messages.js'
import {readSchema, readVariables} from './read-json.js'

// A draft adds a schema and variables to this, and nothing else: no link can change how it cleans.
// Each of the three libraries is imported by the first page that needs it.
const config: Config = {
  html: 'sanitize',
  errors: 'render',
  cache: false,
  highlight: shiki(),
  math: katex(),
  diagrams: {graphviz}
}

/** A broken schema, or broken variables, are a problem and are left out; the page still renders. */
export async function runJob({draft, view, positions}: Job): Promise<Result> {
  const {source} = draft
  const schema = readSchema(draft.schema)
  const variables = readVariables(draft.variables)
  const processor = createProcessor({
    ...config,
    // The errors are to be shown, and not thrown.
    schema: {extends: schema.value ?? {}, failOnError: false},
    variables: variables.value
  })

  const file = new VFile(source)
  const hast = await processor.run(processor.parse(file), file)
  const views: Record<View, () => string> = {
    preview: () => processor.stringify(forPreview(hast)),
    html: () => processor.stringify(hast, file),
    // Parsed again, since the run has changed its tree.
    mdast: () => toJson(processor.parse(source), positions),
    hast: () => toJson(hast, positions),
    ast: () => toJson(parse(source), positions)
  }

  const inSource = file.messages.map(({fatal, reason, ruleId, place}): Problem => {
    const severity = fatal ? 'error' : 'warning'
    return {input: 'source', severity, message: reason, ruleId, ...spanOf(place, source)}
  })
  inSource.sort((left, right) => left.from - right.from)

  // The other editors come first: their faults are often the cause of the source's.
  const problems = [...schema.problems, ...variables.problems, ...inSource]
  return {view, text: views[view](), problems}
}

function toJson(tree: object, positions: boolean): string {
  // An author's own data may have a key of that name too.
  const isPosition = (key: string, value: unknown) =>
    key === 'position' && Object(Object(value).start).line !== undefined
  return JSON.stringify(
    tree,
    (key, value) => (!positions && isPosition(key, value) ? undefined : value),
    2
  )
}
