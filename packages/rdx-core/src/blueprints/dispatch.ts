import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import {peekMatter, resolveOptions} from 'remark-rdx/internal'
import {type Processor, type Transformer, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Config} from '../config/config.js'
import {assemble, type RdxProcessor} from '../pipeline/assemble.js'
import {chooseBlueprint} from './choose.js'
import {blueprintsOf, refuseLayoutModule} from './layout-module.js'

/** A processor that hands each page to the processor of its blueprint. */
export function withBlueprints(config: Config): RdxProcessor {
  const settings = resolveOptions(config)
  const plain = assemble(config, {})
  const entries = Object.entries(blueprintsOf(config, refuseLayoutModule))
  const processors = new Map(
    entries.map(([name, blueprint]) => [name, assemble(config, blueprint)])
  )

  return unified().use(dispatch).freeze() as unknown as RdxProcessor

  function dispatch(this: Processor): Transformer<Root, HastRoot> {
    this.parser = (_, file) => {
      // The frontmatter names the blueprint, whose plugins may add syntax.
      const tree = plain.parse(file)
      const processor = choose(tree, file)
      return syntaxCount(processor) === syntaxCount(plain) ? tree : processor.parse(file)
    }
    this.compiler = (tree, file) => plain.stringify(tree as HastRoot, file)
    // With a callback, this is synchronous if the blueprint's plugins are.
    return (tree, file, done) => choose(tree, file).run(tree, file, done)
  }

  function choose(tree: Root, file: VFile): RdxProcessor {
    const asked = (peekMatter(tree, settings) ?? file.data.matter)?.blueprint
    const name = chooseBlueprint([...processors.keys()], asked, file, config.root)
    return (name !== undefined && processors.get(name)) || plain
  }
}

function syntaxCount(processor: RdxProcessor): number {
  const data: object = processor.data()
  const lists = ['micromarkExtensions', 'fromMarkdownExtensions'].map((key) =>
    Reflect.get(data, key)
  )
  return lists.reduce((count, list) => count + list.length, 0)
}
