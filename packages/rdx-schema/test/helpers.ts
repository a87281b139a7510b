import rdxSchema from 'rdx-schema'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {VFile} from 'vfile'

export const site = {
  strict: true,
  global_props: [['id', {type: 'string'}]],
  components: {
    Notice: {
      props: {
        type: {type: 'enum', required: true, values: ['info', 'warning', 'error']},
        title: {type: 'string'}
      }
    },
    Badge: {self_closing: true, props: {label: {type: 'string'}}},
    Diagram: {self_closing: true},
    Tabs: {allowed_children: ['Tab']},
    Tab: {},
    Leaf: {allowed_children: []}
  }
}

/** A schema of one component, `A`. */
export const withProps = (props) => ({components: {A: {props}}})

export const processorFor = (schema) => unified().use(remarkRdx).use(rdxSchema, schema)

export const parse = (source) => unified().use(remarkRdx).parse(source)

export function run(source, schema = site) {
  const processor = processorFor(schema)
  const file = new VFile(source)
  const tree = processor.runSync(processor.parse(file), file)
  return {tree, file, messages: file.messages}
}

export const summary = (messages) =>
  messages.map((m) => `${m.line}:${m.column} ${m.fatal ? 'error' : 'warning'} ${m.ruleId}`)

export const lint = (source, schema = site) => summary(run(source, schema).messages)

export const reasons = (source, schema = site) => run(source, schema).messages.map((m) => m.reason)

/** The props of the first node, once the plugin has run. */
export const propsOf = (source, schema) =>
  Object.fromEntries(run(source, schema).tree.children[0].attributes.map((a) => [a.name, a.value]))
