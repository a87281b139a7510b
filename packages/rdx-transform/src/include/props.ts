import type {RootContent} from 'mdast'
import {alternatives} from 'rdx-schema/internal'
import type {RdxComponent} from 'remark-rdx'
import {quote} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {warn} from '../shared/report.js'
import {contentOf, stringProp} from '../tree/component.js'

const wrappers = new Map([
  ['web', 'WebOnly'],
  ['print', 'PrintOnly']
])

/** Gives included nodes the `id`, `class` and `target` of their tag, which no schema will see. */
export function inPlaceOf(tag: RdxComponent, nodes: RootContent[], file: VFile): RootContent[] {
  const known = ['src', ...(tag.name === 'Partial' ? ['fragment'] : []), 'id', 'class', 'target']
  for (const attribute of tag.attributes.filter(({name}) => !known.includes(name))) {
    const reason = `\`<${tag.name}>\`: unknown prop ${quote(attribute.name)}, expected ${alternatives(known)}`
    warn(file, {ruleId: 'unknown-prop', reason}, attribute)
  }

  const attributes = tag.attributes.filter(({name}) => name === 'id' || name === 'class')
  const filled = {...tag, attributes, children: nodes} as RdxComponent
  const name = wrappers.get(stringProp(tag, 'target') ?? '')
  return name ? [{...filled, name}] : contentOf(filled)
}
