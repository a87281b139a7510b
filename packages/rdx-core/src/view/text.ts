// The engine of `<Rdx>`. It is not public, and may change in any release.
import rdxParser from 'rdx-parser'
import {remarkRdxReader} from 'remark-rdx/internal/reader'
import {withCache} from '../cache/with-cache.js'
import {createPipeline, withSyntaxOptions} from '../pipeline/create-pipeline.js'
import {createTreeStream, type TreeStream} from '../stream/tree-stream.js'
import type {CreateProcessor, Setup} from './processors.js'
import type {Viewer} from './props.js'
import {createViewerWith, type Reader} from './viewer.js'

const create: CreateProcessor = (config) =>
  withCache(
    createPipeline([...withSyntaxOptions(remarkRdxReader, config), rdxParser], config).freeze(),
    config
  )

/** Makes the engine for one `<Rdx>`, which is given text or parsed trees. */
export function createViewer(): Viewer {
  return createViewerWith(create, createReader())
}

/** Goes on with a stream for as long as each text extends the last. Any other starts afresh. */
function createReader(): Reader {
  let open: {stream: TreeStream; setup: Setup; text: string} | undefined

  return (text, streaming, setup) => {
    const known = open?.setup === setup && text.startsWith(open.text) ? open : undefined
    // If a plugin's parser throws, the stream is in no state to go on.
    open = undefined
    if (!known && !streaming) return setup.processor.parse(text)

    const stream = known?.stream ?? createTreeStream(setup.processor, setup.config)
    const tree = stream.push(text.slice(known?.text.length))
    if (!streaming) return stream.end()
    open = {stream, setup, text}
    return tree
  }
}
