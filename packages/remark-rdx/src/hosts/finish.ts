import type {Root} from 'hast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {failOnErrors} from '../shared/fail.js'
import {messageLine, rdxMessages} from '../shared/messages.js'
import {astroFrontmatter} from './astro.js'
import {overlayScript} from './astro-failure.js'
import {isMdxCompiler} from './mdx.js'

declare const console: {warn(text: string): void}

/** What was last printed, by path: a bundler compiles a page once for each of its targets. */
const printed = new Map<string, string>()

/** The last step in an MDX compiler or in Astro, neither of which looks at a file's messages. */
export function finishInHost(processor: Processor): Transformer {
  const compilesMdx = isMdxCompiler(processor)

  return (tree, file) => {
    if (!compilesMdx && !astroFrontmatter(file)) return

    // With rehype-rdx, its `errors` option decides.
    if (!processor.data('rdxMdastHooks')) failOnErrors(file)
    print(file)

    const script = overlayScript(file)
    if (script) (tree as Root).children.push(script)
  }
}

function print(file: VFile): void {
  const text = rdxMessages(file)
    .map((message) => messageLine(message, file, message.fatal ? 'error: ' : 'warning: '))
    .join('\n')
  if (text && text !== printed.get(file.path)) console.warn(text)

  if (text && file.path) printed.set(file.path, text)
  else printed.delete(file.path)
}
