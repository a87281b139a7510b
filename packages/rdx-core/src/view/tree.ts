// The engine of `<Rdx>` with no Markdown parser. It is not public, and may change in any release.
import {remarkRdxTree} from 'remark-rdx/internal'
import {createPipeline, withSyntaxOptions} from '../pipeline/create-pipeline.js'
import type {CreateProcessor} from './processors.js'
import type {Viewer} from './props.js'
import {createViewerWith} from './viewer.js'

const create: CreateProcessor = (config) =>
  createPipeline(withSyntaxOptions(remarkRdxTree, config), config).freeze()

/** Makes the engine for one `<Rdx>` that is given parsed trees. */
export function createViewer(): Viewer {
  return createViewerWith(create, () => {
    throw new TypeError(
      'expected `source` to be a parsed tree, since `/tree` has no parser; parse the text with ' +
        '`createProcessor().parse(text)`, or import `Rdx` from the main entry'
    )
  })
}
